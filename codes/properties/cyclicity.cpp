#include <fqcodes/codes/detail/sizes.hpp>
#include <fqcodes/codes/detail/systematic.hpp>
#include <fqcodes/codes/knowledge/detail/cyclic_knowledge.hpp>
#include <fqcodes/codes/properties/properties.hpp>
#include <fqcodes/fields/detail/rows.hpp>

namespace fqcodes {
namespace {

bool has_shift_of_row(const LinearCode& code, std::size_t i) {
  Vector word = detail::systematic_row(code.systematic_form(), i);
  const Element last = detail::shift_up(word.row());
  word.row().set(0, last);
  return code.contains(word);
}

}  // namespace

bool is_cyclic(const LinearCode& code) {
  if (code.dimension() == 0 || detail::shift_constant(code) == 1U) return true;
  // One row settles most codes, before the dual is formed.
  if (!has_shift_of_row(code, code.dimension() - 1)) return false;
  const LinearCode smaller = detail::is_low_rate(code) ? code : detail::orthogonal_complement(code);
  for (std::size_t i = 0; i < smaller.dimension(); ++i) {
    if (!has_shift_of_row(smaller, i)) return false;
  }
  return true;
}

std::optional<Polynomial> generator_polynomial(const LinearCode& code) {
  return is_cyclic(code) ? std::optional(detail::read_generator(code, 1)) : std::nullopt;
}

}  // namespace fqcodes
