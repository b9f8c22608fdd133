#pragma once

#include <cstdint>
#include <vector>

#include <fqcodes/fields/matrix.hpp>

namespace fqcodes::detail {

/// Multiplication of many batches by one matrix. A small binary matrix is tabulated once, by bytes of the input.
class LinearMap {
 public:
  explicit LinearMap(Matrix matrix);

  /// Whether a matrix of this shape is tabulated.
  [[nodiscard]] static bool tabulates(const Field& field, std::size_t rows, std::size_t columns);

  /// `words` times the matrix.
  [[nodiscard]] Matrix operator()(const Matrix& words) const;

 private:
  Matrix matrix_;
  // For each word of the output and each byte of the input, the 256 sums of that byte's rows.
  std::vector<std::uint64_t> sums_;
};

}  // namespace fqcodes::detail
