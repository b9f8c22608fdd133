// Repetition codes and their duals, the single parity check codes.
#include <fqcodes/codes/detail/parameters.hpp>
#include <fqcodes/codes/families/families.hpp>
#include <fqcodes/codes/knowledge/detail/call.hpp>
#include <fqcodes/codes/knowledge/detail/cyclic_knowledge.hpp>
#include <fqcodes/codes/knowledge/detail/knowledge.hpp>
#include <fqcodes/fields/detail/positions.hpp>

namespace fqcodes {
namespace {

// The cyclic code [I | P] in which every entry of P is `entry`.
LinearCode constant_redundancy_code(std::string_view name, std::size_t n, std::size_t k, const FieldPtr& field,
                                    Element entry, const Budget& budget) {
  detail::require_code_length(n);
  detail::require_room_for_length(detail::Job(budget, "building the code"), n);
  Matrix redundancy(field, k, n - k);
  for (std::size_t i = 0; i < k; ++i) {
    for (std::size_t j = 0; j < n - k; ++j) redundancy.row(i).set(j, entry);
  }
  const LinearCode code =
      from_systematic_form({detail::position_range(0, k), detail::position_range(k, n), std::move(redundancy)});
  Structure structure;
  structure.expression = detail::Call(name).add(n).q(field).text();
  detail::learn_constacyclic(structure, code, 1);
  return detail::with_knowledge(code, std::move(structure));
}

}  // namespace

LinearCode repetition(std::size_t n, const Alphabet& q, const Budget& budget) {
  return constant_redundancy_code("repetition", n, 1, q.field(), 1, budget);
}

LinearCode single_parity_check(std::size_t n, const Alphabet& q, const Budget& budget) {
  return constant_redundancy_code("single_parity_check", n, n - 1, q.field(), q->negate(1), budget);
}

}  // namespace fqcodes
