#pragma once

#include <vector>

#include <fqcodes/codes/linear_code.hpp>
#include <fqcodes/fields/integer.hpp>

namespace fqcodes {

/// The n + 1 counts A_0 .. A_n, through the smaller of the code and its dual. Throws `LimitReached` if the budget does
/// not suffice.
[[nodiscard]] std::vector<Integer> weight_distribution(const LinearCode& code, const Budget& budget = {});

}  // namespace fqcodes
