#pragma once

#include <vector>

#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes {

/// A map of words that keeps distances and takes linear codes to linear codes. Symbol i is raised to the power
/// p^`frobenius`, multiplied by `multipliers[i]`, and moved to position `permutation[i]`.
class Isometry {
 public:
  /// No `multipliers` means all 1. Throws `InvalidInput` unless `permutation` is one, the multipliers are as many and
  /// non-zero, and `frobenius` is below the field's degree.
  Isometry(FieldPtr field, Positions permutation, std::vector<Element> multipliers = {}, unsigned frobenius = 0);
  [[nodiscard]] static Isometry identity(FieldPtr field, std::size_t length);

  [[nodiscard]] const FieldPtr& field() const noexcept { return field_; }
  [[nodiscard]] std::size_t length() const noexcept { return permutation_.size(); }
  [[nodiscard]] const Positions& permutation() const noexcept { return permutation_; }
  [[nodiscard]] const std::vector<Element>& multipliers() const noexcept { return multipliers_; }
  [[nodiscard]] unsigned frobenius() const noexcept { return frobenius_; }

  /// The image of a word, of each row of a matrix, or of a code.
  [[nodiscard]] Vector operator()(const Vector& word) const;
  [[nodiscard]] Matrix operator()(const Matrix& words) const;
  [[nodiscard]] LinearCode operator()(const LinearCode& code) const;

  [[nodiscard]] Isometry inverse() const;

  friend bool operator==(const Isometry& a, const Isometry& b);

 private:
  FieldPtr field_;
  Positions permutation_;
  std::vector<Element> multipliers_;
  unsigned frobenius_;
};

/// The composition: `b` first, then `a`.
[[nodiscard]] Isometry operator*(const Isometry& a, const Isometry& b);

}  // namespace fqcodes
