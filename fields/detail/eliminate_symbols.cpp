// Rows are taken in order, and the leading column of each that stays non-zero is a pivot. A batch of such rows is
// reduced within itself, so the symbols of any other row in its pivot columns are the very multiples to subtract.
// Clearing a column never moves the lead of another pivot row, so sorting the rows at the end gives the echelon form.
#include <algorithm>
#include <span>

#include <fqcodes/fields/detail/elimination.hpp>
#include <fqcodes/fields/detail/parallel.hpp>
#include <fqcodes/fields/detail/positions.hpp>
#include <fqcodes/fields/detail/products.hpp>

namespace fqcodes::detail {
namespace {

class SymbolEliminator {
 public:
  SymbolEliminator(Matrix& matrix, Wanted wanted, const ReductionOptions& options)
      : matrix_(matrix),
        field_(*matrix.field()),
        adder_(field_),
        threads_(options.threads),
        progress_(matrix, wanted, options, adder_.seconds_per_symbol()) {
    leads_.reserve(std::min(matrix.rows(), matrix.columns()));
  }

  // Row i becomes the pivot row of the column `leads_[i]`.
  void forwards() {
    for (std::size_t next = 0; next < matrix_.rows();) {
      const std::size_t top = leads_.size();
      const auto poll = [&] { progress_.forwards(leads_.size()); };
      for (; next < matrix_.rows() && leads_.size() < top + RowAdder::batch; ++next) {
        if (next % 16 == 0) poll();
        join_batch(next, top);
      }
      if (next < matrix_.rows()) clear_batch(top, next, matrix_.rows(), first_lead(top), poll);
    }
  }

  void backwards() {
    if (leads_.size() <= RowAdder::batch) return;
    // By now a batch's rows are zero in the pivot columns of all others, so a run of pivot columns is skipped.
    Positions free = complement(leads_, matrix_.columns());
    free.push_back(matrix_.columns());
    for (std::size_t top = (leads_.size() - 1) / RowAdder::batch * RowAdder::batch; top > 0; top -= RowAdder::batch) {
      clear_batch(top, 0, top, *std::ranges::lower_bound(free, first_lead(top)), [&] { progress_.backwards(top); });
    }
  }

  Positions sort_rows() {
    Positions pivots = leads_;
    std::ranges::sort(pivots);
    for (std::size_t i = 0; i < leads_.size(); ++i) {
      while (leads_[i] != pivots[i]) {
        const auto place = static_cast<std::size_t>(std::ranges::lower_bound(pivots, leads_[i]) - pivots.begin());
        matrix_.swap_rows(i, place);
        std::swap(leads_[i], leads_[place]);
      }
    }
    return pivots;
  }

 private:
  [[nodiscard]] std::span<const std::size_t> batch(std::size_t top) const {
    return std::span(leads_).subspan(top, std::min(RowAdder::batch, leads_.size() - top));
  }
  [[nodiscard]] std::size_t first_lead(std::size_t top) const { return *std::ranges::min_element(batch(top)); }
  [[nodiscard]] std::size_t word_of(std::size_t column) const { return column * field_.symbol_bits() / 64; }

  void subtract_batch(Row row, std::size_t top, std::size_t first_word) const {
    const std::span<const std::size_t> leads = batch(top);
    adder_.add(
        row, first_word, leads.size(), [&](std::size_t i) { return matrix_.row(top + i); },
        [&](std::size_t i) { return adder_.negate(row[leads[i]]); });
  }

  void join_batch(std::size_t i, std::size_t top) {
    const Row row = matrix_.row(i);
    subtract_batch(row, top, 0);
    const std::size_t lead = row.next_nonzero();
    if (lead == row.size()) return;
    if (row[lead] != 1) field_.scale(row, field_.inverse(row[lead]));
    for (std::size_t other = top; other < leads_.size(); ++other) {
      field_.add_multiple(matrix_.row(other), row, adder_.negate(matrix_(other, lead)));
    }
    matrix_.swap_rows(i, leads_.size());
    leads_.push_back(lead);
  }

  // Clears the batch's pivot columns in the rows from `begin` to `end`. Apart from those columns, the batch's rows are
  // zero before `first_column`.
  template <typename Poll>
  void clear_batch(std::size_t top, std::size_t begin, std::size_t end, std::size_t first_column, const Poll& poll) {
    const double row_seconds =
        static_cast<double>(RowAdder::batch * (matrix_.columns() - first_column + 256)) * adder_.seconds_per_symbol();
    const unsigned threads = adder_.threads(threads_, row_seconds * static_cast<double>(end - begin));
    const auto part_rows = static_cast<std::size_t>(1 + 5e-5 / row_seconds);
    const bool skips_pivots = first_column > first_lead(top);
    for_each_part((end - begin + part_rows - 1) / part_rows, threads, [&](std::size_t part, unsigned worker) {
      if (worker == 0) poll();
      const std::size_t first = begin + part * part_rows;
      for (std::size_t i = first; i < std::min(end, first + part_rows); ++i) {
        const Row row = matrix_.row(i);
        subtract_batch(row, top, word_of(first_column));
        if (!skips_pivots) continue;
        for (const std::size_t lead : batch(top)) row.set(lead, 0);
      }
    });
  }

  Matrix& matrix_;
  const Field& field_;
  RowAdder adder_;
  unsigned threads_;
  EliminationProgress progress_;
  Positions leads_;
};

}  // namespace

Positions eliminate_symbols(Matrix& matrix, Wanted wanted, const ReductionOptions& options) {
  SymbolEliminator eliminator(matrix, wanted, options);
  eliminator.forwards();
  if (wanted == Wanted::reduced_form) eliminator.backwards();
  return eliminator.sort_rows();
}

}  // namespace fqcodes::detail
