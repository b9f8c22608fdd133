// How large a code, its dual and the spheres about a word are.
#pragma once

#include <cmath>

#include <fqcodes/codes/linear_code.hpp>
#include <fqcodes/fields/integer.hpp>

namespace fqcodes::detail {

/// q^`exponent`, rounded, and infinite if it is too large; for estimates of work and memory.
[[nodiscard]] inline double field_power(const LinearCode& code, std::size_t exponent) {
  return std::pow(static_cast<double>(code.field()->order()), static_cast<double>(exponent));
}

/// Whether G is no larger than H. Working on the smaller one keeps long codes cheap.
[[nodiscard]] inline bool is_low_rate(const LinearCode& code) { return code.dimension() <= code.redundancy(); }

/// The numbers of words of the code's length that have weight 0, 1, ..., `radius`.
[[nodiscard]] std::vector<Integer> sphere_sizes(const LinearCode& code, std::size_t radius);

}  // namespace fqcodes::detail
