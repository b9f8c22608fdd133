#pragma once

#include <fqcodes/fields/vector.hpp>

namespace fqcodes {

/// The greatest length of a code or a vector, and the most rows or columns of a matrix.
inline constexpr std::size_t max_length = std::size_t{1} << 26;

/// A dense matrix over a field. Its packed rows lie one after another, each starting on a 64-bit word.
/// Operations on mixed fields or shapes throw.
class Matrix {
 public:
  /// The zero matrix. Throws `InvalidInput` past `max_length`, and `LimitReached` past half of the available memory.
  Matrix(FieldPtr field, std::size_t rows, std::size_t columns);
  Matrix(FieldPtr field, const std::vector<std::vector<Element>>& rows);
  [[nodiscard]] static Matrix identity(FieldPtr field, std::size_t size);

  [[nodiscard]] const FieldPtr& field() const noexcept { return field_; }
  [[nodiscard]] std::size_t rows() const noexcept { return rows_; }
  [[nodiscard]] std::size_t columns() const noexcept { return columns_; }

  /// Unchecked, as is `row`.
  [[nodiscard]] Element operator()(std::size_t i, std::size_t j) const noexcept { return row(i)[j]; }
  [[nodiscard]] Element at(std::size_t i, std::size_t j) const;
  void set(std::size_t i, std::size_t j, Element value);

  [[nodiscard]] ConstRow row(std::size_t i) const noexcept { return {words_.data() + i * stride_, columns_, bits_}; }
  [[nodiscard]] Row row(std::size_t i) noexcept { return {words_.data() + i * stride_, columns_, bits_}; }
  [[nodiscard]] Vector row_vector(std::size_t i) const;
  [[nodiscard]] Vector column_vector(std::size_t j) const;
  void append_row(const Vector& vector);
  void swap_rows(std::size_t i, std::size_t j);

  [[nodiscard]] Matrix select_rows(const Positions& positions) const;
  [[nodiscard]] Matrix select_columns(const Positions& positions) const;
  [[nodiscard]] bool is_zero() const noexcept;

  friend bool operator==(const Matrix& a, const Matrix& b);

 private:
  FieldPtr field_;
  std::size_t rows_;
  std::size_t columns_;
  unsigned bits_;
  std::size_t stride_;
  std::vector<std::uint64_t> words_;
};

[[nodiscard]] Matrix transpose(const Matrix& matrix);
/// `top` above `bottom`.
[[nodiscard]] Matrix vstack(const Matrix& top, const Matrix& bottom);
/// [left | right].
[[nodiscard]] Matrix hstack(const Matrix& left, const Matrix& right);

[[nodiscard]] Matrix operator+(Matrix a, const Matrix& b);
[[nodiscard]] Matrix operator-(Matrix a, const Matrix& b);
[[nodiscard]] Matrix operator-(Matrix a);
[[nodiscard]] Matrix operator*(Element factor, Matrix a);
[[nodiscard]] Matrix operator*(const Matrix& a, const Matrix& b);
/// uM.
[[nodiscard]] Vector operator*(const Vector& u, const Matrix& matrix);
/// My^T.
[[nodiscard]] Vector operator*(const Matrix& matrix, const Vector& y);

/// The typed form of a matrix: "1011;0112", or "1,12;0,7" above q = 10.
[[nodiscard]] std::string to_string(const Matrix& matrix);
std::ostream& operator<<(std::ostream& stream, const Matrix& matrix);

}  // namespace fqcodes
