#include <fqcodes/codes/search/detail/goal.hpp>

#include <algorithm>

#include <fqcodes/codes/constructions/constructions.hpp>
#include <fqcodes/codes/families/families.hpp>
#include <fqcodes/codes/knowledge/detail/call.hpp>
#include <fqcodes/codes/knowledge/detail/knowledge.hpp>
#include <fqcodes/codes/structure.hpp>

namespace fqcodes::detail {
namespace {

Positions last_of(const Positions& positions, std::size_t count) {
  return {positions.end() - static_cast<std::ptrdiff_t>(count), positions.end()};
}

}  // namespace

// Shortening on information positions and puncturing on checks change the dimension by a known amount.
std::optional<LinearCode> Goal::fit(LinearCode source, const Budget& budget) const {
  if (source.dimension() < k) return std::nullopt;
  if (source.structure().expression.empty()) {
    source = renamed(source, Call("generator").add(source.generator_matrix()).q(field).text());
  }
  if (source.length() > n && source.dimension() > k) {
    const std::size_t count = std::min(source.length() - n, source.dimension() - k);
    source = shorten(source, last_of(source.systematic_form().information, count), budget);
  }
  if (source.length() > n)
    source = puncture(source, last_of(source.systematic_form().checks, source.length() - n), budget);
  if (source.dimension() > k) source = subcode(source, k, budget);
  if (source.length() < n) source = extend(source);
  if (source.length() < n) source = direct_sum(source, subcode(repetition(n - source.length(), field), 0));
  return source;
}

std::size_t Goal::needed_distance(std::size_t length, std::size_t dimension) const {
  if (length < n) return gains_by_extension() ? d - 1 : d;
  return d + (length - n) - std::min(length - n, dimension - k);
}

}  // namespace fqcodes::detail
