#pragma once

#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes {

/// Whether every word of `part` is in `code`. Throws `InvalidInput` for different fields or lengths.
[[nodiscard]] bool is_subcode(const LinearCode& part, const LinearCode& code);

}  // namespace fqcodes
