#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <fqcodes/fields/row.hpp>

namespace fqcodes::detail {

/// How a polynomial is written. The default gives "x^3 + 2x + 1".
struct PolynomialStyle {
  std::string_view letter = "x";
  std::string_view plus = " + ";
  std::string_view times = "";
  /// Whether an exponent stands in braces, as LaTeX wants.
  bool braces = false;

  /// The letter to that power, or "1".
  [[nodiscard]] std::string power(std::size_t exponent) const;
  /// From its coefficients, constant first.
  [[nodiscard]] std::string write(const std::vector<Element>& coefficients) const;
};

}  // namespace fqcodes::detail
