// What it costs to disagree with a received word.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include <fqcodes/decoders/received.hpp>

namespace fqcodes::detail {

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
