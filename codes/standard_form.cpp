#include <fqcodes/codes/standard_form.hpp>

#include <fqcodes/fields/detail/positions.hpp>

namespace fqcodes {

StandardForm standard_form(const LinearCode& code) {
  const SystematicForm& form = code.reduced_form();
  Positions permutation = form.information;
  permutation.insert(permutation.end(), form.checks.begin(), form.checks.end());
  return {from_systematic_form({detail::position_range(0, code.dimension()),
                                detail::position_range(code.dimension(), code.length()), form.redundancy}),
          std::move(permutation)};
}

}  // namespace fqcodes
