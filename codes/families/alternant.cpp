#include <fqcodes/codes/detail/parameters.hpp>
#include <fqcodes/codes/families/families.hpp>
#include <fqcodes/codes/knowledge/detail/alternant_checks.hpp>
#include <fqcodes/codes/knowledge/detail/call.hpp>

namespace fqcodes {

LinearCode alternant(const std::vector<Element>& points, std::size_t r, const Alphabet& extension, const Alphabet& q,
                     const std::vector<Element>& multipliers, const Budget& budget) {
  detail::Job job(budget, "building an alternant code");
  const AlternantStructure checks = detail::checked_alternant({q.field(), extension.field()}, points, multipliers, r);
  detail::require_between(r, 0, points.size(), "the number of checks r");
  const std::string expression = detail::Call("alternant")
                                     .add(points)
                                     .add(r)
                                     .named("extension", extension.field())
                                     .q(q.field())
                                     .named("multipliers", multipliers, !multipliers.empty())
                                     .text();
  return detail::alternant_code(checks, checks, expression, job);
}

}  // namespace fqcodes
