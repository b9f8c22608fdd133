#pragma once

#include <vector>

#include <fqcodes/fields/matrix.hpp>

namespace fqcodes {

/// What came out of a channel. Every decoder accepts all of it, and uses the parts that it can.
struct Received {
  /// For soft input, the hard decisions. An erased symbol is read as 0.
  Vector word;
  /// The positions whose symbols are unknown.
  Positions erasures = {};
  /// For soft input, log(P(bit is 0) / P(bit is 1)) at each position. Otherwise empty.
  std::vector<double> llrs = {};
};

/// The same for many words.
struct ReceivedBatch {
  /// One word a row.
  Matrix words;
  /// Empty, or one entry for each word.
  std::vector<Positions> erasures = {};
  /// Empty, or the ratios of one word after another.
  std::vector<double> llrs = {};

  /// A copy of word i.
  [[nodiscard]] Received at(std::size_t i) const;
};

/// A binary word from its log-likelihood ratios. A negative one means 1, and 0 is an erasure. Infinities are allowed;
/// NaN is refused.
[[nodiscard]] Received soft_word(std::vector<double> llrs);

/// The same for words of `length` ratios each, one after another.
[[nodiscard]] ReceivedBatch soft_batch(std::vector<double> llrs, std::size_t length);

}  // namespace fqcodes
