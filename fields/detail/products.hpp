#pragma once

#include <fqcodes/fields/matrix.hpp>

namespace fqcodes::detail {

/// target += factors * matrix. Nothing is checked or allocated.
void add_row_combination(Row target, ConstRow factors, const Matrix& matrix);

}  // namespace fqcodes::detail
