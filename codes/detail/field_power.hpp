#pragma once

#include <cmath>

#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes::detail {

/// q^`exponent`, rounded, and infinite if it is too large; for estimates of work and memory.
[[nodiscard]] inline double field_power(const LinearCode& code, std::size_t exponent) {
  return std::pow(static_cast<double>(code.field()->order()), static_cast<double>(exponent));
}

}  // namespace fqcodes::detail
