#include <fqcodes/fields/detail/positions.hpp>

#include <algorithm>
#include <numeric>

namespace fqcodes::detail {

Positions complement(const Positions& positions, std::size_t n) {
  std::vector<char> taken(n);
  for (const std::size_t position : positions) taken[position] = 1;
  Positions rest;
  rest.reserve(n - std::min(n, positions.size()));
  for (std::size_t i = 0; i < n; ++i) {
    if (!taken[i]) rest.push_back(i);
  }
  return rest;
}

Positions position_range(std::size_t begin, std::size_t end) {
  Positions positions(end - begin);
  std::iota(positions.begin(), positions.end(), begin);
  return positions;
}

}  // namespace fqcodes::detail
