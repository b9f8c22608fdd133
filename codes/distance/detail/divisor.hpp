#pragma once

#include <fqcodes/codes/jobs/detail/job.hpp>
#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes::detail {

/// A number that divides every weight: 4 for a doubly even binary code and 2 for an even one, 3 for a self-orthogonal
/// ternary code, 2 for a Hermitian self-orthogonal code over GF(4), and otherwise 1.
[[nodiscard]] std::size_t weight_divisor(const SystematicForm& form, Job& job);

}  // namespace fqcodes::detail
