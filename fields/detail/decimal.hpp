#pragma once

#include <string>

#include <fqcodes/fields/integer.hpp>

namespace fqcodes::detail {

/// The same as `count.str()` for a count that is not negative, in nearly linear time rather than quadratic.
[[nodiscard]] std::string decimal_digits(const Integer& count);

}  // namespace fqcodes::detail
