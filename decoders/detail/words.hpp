// Small operations on received words and on batches, shared by the decoders.
#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

#include <fqcodes/decoders/decoder.hpp>

namespace fqcodes::detail {

/// `count` rows from `first` on as one long row, padding included, so that one field operation serves them all.
[[nodiscard]] ConstRow flat_rows(const Matrix& matrix, std::size_t first, std::size_t count);
[[nodiscard]] Row flat_rows(Matrix& matrix, std::size_t first, std::size_t count);

[[nodiscard]] Matrix copy_of_rows(const Matrix& matrix, std::size_t first, std::size_t count);

/// target -= source, for matrices of one shape.
void subtract_rows(Matrix& target, const Matrix& source);

/// An inline `is_zero`, for rows of a word or two.
[[nodiscard]] inline bool all_zero(ConstRow row) {
  std::uint64_t any = 0;
  for (const std::uint64_t word : row.words()) any |= word;
  return any == 0;
}

[[nodiscard]] ReceivedBatch batch_of(const Received& received);
[[nodiscard]] ReceivedBatch slice(const ReceivedBatch& received, std::size_t first, std::size_t count);

/// Throws `InvalidInput` unless the batch suits the code.
void require_receivable(const LinearCode& code, const ReceivedBatch& received);
/// Brings a checked batch to the form that `Decoder::estimate` is promised.
void normalise(ReceivedBatch& received);

[[nodiscard]] inline std::span<const std::size_t> erasures_of(const ReceivedBatch& received, std::size_t i) {
  if (received.erasures.empty()) return {};
  return received.erasures[i];
}

/// The number of unerased positions at which the two rows differ.
[[nodiscard]] std::size_t errors_between(ConstRow word, ConstRow codeword, std::span<const std::size_t> erasures);

/// What it costs to disagree with each symbol: |LLR|, or for hard input 1, and 0 at an erasure. Certainty becomes a
/// finite cost that outweighs all the others together.
[[nodiscard]] std::vector<double> reliabilities(const Received& received);
/// The reliabilities of a binary word, negative where its bit is 1.
[[nodiscard]] std::vector<double> signed_reliabilities(const Received& received);

/// Whether two sums of reliabilities are equal but for rounding.
[[nodiscard]] inline bool same_cost(double a, double b) { return std::abs(a - b) <= 1e-13 * std::min(a, b); }

/// The sum of `costs` over the ones of a binary row. It stops adding once it is clearly above `bound`.
[[nodiscard]] double cost_of_ones(ConstRow row, const std::vector<double>& costs, double bound);

/// The cheapest of the words offered so far, and whether a different one was as cheap.
class Cheapest {
 public:
  Cheapest(const FieldPtr& field, std::size_t length) : word_(field, length) {}

  [[nodiscard]] double cost() const { return cost_; }
  [[nodiscard]] const Vector& word() const { return word_; }
  [[nodiscard]] bool tied() const { return tied_; }
  /// Whether a word of this cost would win or tie.
  [[nodiscard]] bool admits(double cost) const { return cost < cost_ || same_cost(cost, cost_); }
  void offer(ConstRow word, double cost);

 private:
  Vector word_;
  double cost_ = HUGE_VAL;
  bool tied_ = false;
};

}  // namespace fqcodes::detail
