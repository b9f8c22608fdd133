#include <fqcodes/codes/detail/parameters.hpp>
#include <fqcodes/codes/families/families.hpp>
#include <fqcodes/codes/knowledge/detail/alternant_checks.hpp>
#include <fqcodes/codes/knowledge/detail/call.hpp>
#include <fqcodes/codes/knowledge/detail/knowledge.hpp>

namespace fqcodes {

LinearCode grs(const std::vector<Element>& points, std::size_t k, const Alphabet& q,
               const std::vector<Element>& multipliers, const Budget& budget) {
  detail::Job job(budget, "building a GRS code");
  // The rows of G are the checks of the dual.
  const AlternantStructure of_dual = detail::checked_alternant({q.field(), q.field()}, points, multipliers, k);
  detail::require_between(k, 0, points.size(), "the dimension k");
  Matrix rows = detail::vandermonde_rows(of_dual, job);

  Structure structure;
  structure.expression = detail::Call("grs")
                             .add(points)
                             .add(k)
                             .named("q", q.field())
                             .named("multipliers", multipliers, !multipliers.empty())
                             .text();
  structure.alternant = std::make_shared<const AlternantStructure>(detail::dual_grs(of_dual, job));
  return detail::with_knowledge(generator(std::move(rows), job.remaining_budget()), std::move(structure));
}

}  // namespace fqcodes
