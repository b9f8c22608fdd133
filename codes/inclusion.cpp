#include <fqcodes/codes/inclusion.hpp>

#include <fqcodes/codes/detail/parameters.hpp>
#include <fqcodes/codes/detail/systematic.hpp>

namespace fqcodes {
namespace {

bool has_every_row(const LinearCode& code, const SystematicForm& form) {
  for (std::size_t i = 0; i < form.information.size(); ++i) {
    if (!code.contains(detail::systematic_row(form, i))) return false;
  }
  return true;
}

}  // namespace

bool is_subcode(const LinearCode& part, const LinearCode& code) {
  detail::require_same_space(part, code, "a test for a subcode");
  if (part.dimension() > code.dimension()) return false;
  if (part.dimension() <= code.redundancy()) return has_every_row(code, part.systematic_form());
  return has_every_row(detail::orthogonal_complement(part), detail::orthogonal_complement(code).systematic_form());
}

}  // namespace fqcodes
