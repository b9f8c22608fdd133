// What is small enough to print in full.
#pragma once

#include <cmath>

#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes::detail {

inline constexpr Element largest_listed_field = 1024;
inline constexpr Element largest_tabulated_field = 32;
inline constexpr std::size_t longest_shown_word = 64;
inline constexpr std::size_t most_shown_rows = 32;

/// Whether q^exponent is at most 2^bits.
[[nodiscard]] inline bool power_fits(const LinearCode& code, std::size_t exponent, double bits) {
  return static_cast<double>(exponent) * std::log2(static_cast<double>(code.field()->order())) <= bits;
}

/// Whether a coset table, with its ties, takes no time to speak of.
[[nodiscard]] inline bool has_small_coset_table(const LinearCode& code) {
  return code.length() <= longest_shown_word && power_fits(code, code.redundancy(), 16);
}

}  // namespace fqcodes::detail
