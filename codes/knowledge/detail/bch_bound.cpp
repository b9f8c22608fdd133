#include <fqcodes/codes/knowledge/detail/bch_bound.hpp>

#include <numeric>

namespace fqcodes::detail {

ZeroRun longest_run(const std::vector<bool>& zeros, Element q) {
  constexpr std::size_t most_visits = std::size_t{1} << 23;
  const std::size_t n = zeros.size();
  Positions members;
  for (std::size_t i = 0; i < n; ++i) {
    if (zeros[i]) members.push_back(i);
  }
  ZeroRun best;
  std::vector<bool> tried(n);
  std::size_t visits = 0;
  for (std::size_t step = 1; 2 * step <= n && best.length < members.size() && visits < most_visits; ++step) {
    if (tried[step] || std::gcd(step, n) != 1) continue;
    for (std::size_t alike = step; !tried[alike]; alike = alike * (q % n) % n) tried[alike] = tried[n - alike] = true;
    for (const std::size_t first : members) {
      if (zeros[(first + n - step) % n]) continue;
      std::size_t length = 0;
      for (std::size_t i = first; zeros[i]; i = (i + step) % n) ++length;
      if (length > best.length) best = {first, step, length};
    }
    visits += members.size() + 8;
  }
  return best;
}

}  // namespace fqcodes::detail
