// Linear combinations of rows, from which products and row reduction are built.
#pragma once

#include <algorithm>
#include <array>

#include <fqcodes/fields/detail/byte_field.hpp>
#include <fqcodes/fields/detail/row_bytes.hpp>
#include <fqcodes/fields/matrix.hpp>
#include <fqcodes/fields/row_reduction.hpp>

namespace fqcodes::detail {

/// Adds multiples of rows to a target, several in one pass where the field can.
class RowAdder {
 public:
  /// The number of rows that one pass adds.
  static constexpr std::size_t batch = 32;

  explicit RowAdder(const Field& field);

  /// Adds `factor(i)` times `source(i)` to `target`, for each i below `count`, which is at most `batch`. The words
  /// before `first_word` are left alone. Every factor is read before anything is written.
  template <typename Source, typename Factor>
  void add(Row target, std::size_t first_word, std::size_t count, const Source& source, const Factor& factor) const {
    const std::size_t size = target.size() - std::min(target.size(), first_word * symbols_in_word_);
    const Row tail(target.words().data() + first_word, size, target.symbol_bits());
    if (bytes_ != nullptr) {
      std::array<ByteTerm, batch> terms;
      std::size_t used = 0;
      for (std::size_t i = 0; i < count; ++i) {
        const Element value = factor(i);
        terms[used] = bytes_->term(bytes_of(source(i)) + 8 * first_word, value);
        used += value != 0 ? 1 : 0;
      }
      if (used > 0) bytes_->add_terms(tail, {terms.data(), used});
      return;
    }
    std::array<Element, batch> factors;
    for (std::size_t i = 0; i < count; ++i) factors[i] = factor(i);
    for (std::size_t i = 0; i < count; ++i) {
      if (factors[i] == 0) continue;
      field_.add_multiple(tail, {source(i).words().data() + first_word, size, target.symbol_bits()}, factors[i]);
    }
  }

  [[nodiscard]] Element negate(Element a) const { return bytes_ != nullptr ? bytes_->negate(a) : field_.negate(a); }
  /// About how long it takes to add one multiple of a symbol.
  [[nodiscard]] double seconds_per_symbol() const;
  /// `useful_threads` for work over this field. A user's field gets one: its code may need a lock that the caller
  /// holds.
  [[nodiscard]] unsigned threads(unsigned requested, double seconds) const;

 private:
  const Field& field_;
  const ByteField* bytes_;
  std::size_t symbols_in_word_;
};

/// target += factors * matrix. Nothing is checked or allocated.
void add_row_combination(Row target, ConstRow factors, const Matrix& matrix);

/// a * b, for shapes and fields that match. Only one that takes over a hundredth of a second starts threads and polls.
[[nodiscard]] Matrix product(const Matrix& a, const Matrix& b, const ReductionOptions& options = {});

}  // namespace fqcodes::detail
