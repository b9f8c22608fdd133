#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include <fqcodes/codes/formats/format.hpp>
#include <fqcodes/fields/detail/polynomial_style.hpp>
#include <fqcodes/fields/matrix.hpp>

namespace fqcodes::detail {

/// For whom elements are written: 2a^3 for a reader, 2\alpha^{3} for LaTeX and 2*a^3 for a program.
enum class Markup { plain, latex, program };

/// Writes elements and words in one notation.
class ElementWriter {
 public:
  /// Powers cost a table of q logarithms.
  ElementWriter(FieldPtr field, Notation notation, Markup markup = Markup::plain);

  [[nodiscard]] const FieldPtr& field() const { return field_; }
  [[nodiscard]] std::string element(Element a) const;
  /// "1011" where each element is one digit, and otherwise with commas.
  [[nodiscard]] std::string word(ConstRow row) const;
  [[nodiscard]] std::string word(const Vector& vector) const { return word(vector.row()); }
  /// The rows, each between `before` and `after`, with the entries padded to one width.
  [[nodiscard]] std::string rows(const Matrix& matrix, std::string_view before = "", std::string_view separator = " ",
                                 std::string_view after = "\n", bool padded = true) const;
  /// What the letter stands for, such as "a is a root of x^2 + x + 1". Empty if there is no letter.
  [[nodiscard]] std::string legend() const;
  /// Whether the letter, if there is one, is the root of the modulus.
  [[nodiscard]] bool uses_root() const { return uses_root_; }
  /// The logarithm of a non-zero element. Needs the power notation.
  [[nodiscard]] std::uint32_t logarithm(Element a) const { return logarithms_[a]; }

  /// A polynomial over the prime field, given constant first, in `letter`.
  [[nodiscard]] std::string polynomial(const std::vector<Element>& coefficients, std::string_view letter) const;

 private:
  [[nodiscard]] PolynomialStyle style(std::string_view letter) const;

  FieldPtr field_;
  Notation notation_;
  Markup markup_;
  bool uses_root_ = true;
  std::string_view letter_;
  std::vector<std::uint32_t> logarithms_;
};

/// "GF(5)", or "GF(4), modulus x^2 + x + 1".
[[nodiscard]] std::string describe_field(const Field& field);

}  // namespace fqcodes::detail
