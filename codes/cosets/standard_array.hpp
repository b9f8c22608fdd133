#pragma once

#include <vector>

#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes {

/// All q^n words, one matrix for each coset. Row j of a matrix is the coset's leader plus the j-th of
/// `codewords(code)`, so row 0 is the leader and the first matrix is the code. The cosets ascend by weight, and within
/// a weight their leaders follow the tie rule of `CosetTable`. Throws `LimitReached` if the budget does not suffice.
[[nodiscard]] std::vector<Matrix> standard_array(const LinearCode& code, const Budget& budget = {});

}  // namespace fqcodes
