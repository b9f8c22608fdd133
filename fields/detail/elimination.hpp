// Blocked Gaussian elimination. It goes forwards and then back, so that a sparse matrix fills in as late as it can.
#pragma once

#include <algorithm>

#include <fqcodes/fields/row_reduction.hpp>

namespace fqcodes::detail {

/// Whether the matrix is wanted in reduced row echelon form, or may be left in any state.
enum class Wanted { reduced_form, pivots_only };

/// Returns the pivot columns, ascending. For GF(2).
Positions eliminate_bits(Matrix& matrix, Wanted wanted, const ReductionOptions& options);

/// The same for any field.
Positions eliminate_symbols(Matrix& matrix, Wanted wanted, const ReductionOptions& options);

/// Polls the options of a large matrix with the fraction done. Forwards, it is told the rows that have been settled,
/// and on the way back those that are still left.
class EliminationProgress {
 public:
  EliminationProgress(const Matrix& matrix, Wanted wanted, const ReductionOptions& options, double seconds_per_symbol)
      : options_(options),
        rows_(static_cast<double>(std::min(matrix.rows(), matrix.columns()))),
        forward_share_(wanted == Wanted::reduced_form ? 0.65 : 1),
        large_(rows_ * static_cast<double>(matrix.rows() * matrix.columns()) * seconds_per_symbol > 1e-4) {}

  void forwards(std::size_t settled) const {
    report(forward_share_ * (1 - square(rows_ - static_cast<double>(settled))));
  }
  void backwards(std::size_t left) const { report(1 - (1 - forward_share_) * square(static_cast<double>(left))); }

 private:
  [[nodiscard]] double square(double rows) const { return rows * rows / (rows_ * rows_); }
  void report(double fraction) const {
    if (large_ && options_.poll) options_.poll(fraction);
  }

  const ReductionOptions& options_;
  double rows_;
  double forward_share_;
  bool large_;
};

}  // namespace fqcodes::detail
