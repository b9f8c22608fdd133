#pragma once

#include <functional>
#include <optional>

#include <fqcodes/fields/matrix.hpp>

namespace fqcodes {

/// How a long row reduction runs. Small ones start no thread and never poll.
struct ReductionOptions {
  /// 0 means every core.
  unsigned threads = 0;
  /// Called often, on the calling thread, with the fraction done. It stops the reduction by throwing.
  std::function<void(double)> poll;
};

/// Brings `matrix` to reduced row echelon form, zero rows last, and returns the pivot columns, ascending.
Positions row_reduce(Matrix& matrix, const ReductionOptions& options = {});

/// The same result by textbook Gauss-Jordan elimination.
Positions row_reduce_plain(Matrix& matrix);

[[nodiscard]] std::size_t rank(Matrix matrix, const ReductionOptions& options = {});

/// The rows that do not depend on earlier ones, ascending.
[[nodiscard]] Positions independent_rows(const Matrix& matrix, const ReductionOptions& options = {});

/// A basis, as rows, of the y with My^T = 0. It is the identity on the columns of M that hold no pivot.
[[nodiscard]] Matrix null_space(Matrix matrix, const ReductionOptions& options = {});

/// Throws `InvalidInput` unless `matrix` is square and invertible.
[[nodiscard]] Matrix inverse(const Matrix& matrix, const ReductionOptions& options = {});

/// Some x with Mx^T = `right_side`, if there is one.
[[nodiscard]] std::optional<Vector> solve(const Matrix& matrix, const Vector& right_side,
                                          const ReductionOptions& options = {});

}  // namespace fqcodes
