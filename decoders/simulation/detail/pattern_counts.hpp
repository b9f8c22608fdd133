#pragma once

#include <vector>

#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes::detail {

/// A set of error patterns, counted by weight. Its probability is a sum of positive terms, so a small one is accurate.
struct PatternCounts {
  std::size_t length;
  Element q;
  /// The logarithm of the count at each weight from 0 on. Every heavier pattern belongs to the set.
  std::vector<double> log_counts;

  /// On the q-ary symmetric channel that changes a symbol with probability p.
  [[nodiscard]] double probability(double p) const;
};

[[nodiscard]] PatternCounts patterns_heavier_than(const LinearCode& code, std::size_t radius);
[[nodiscard]] PatternCounts patterns_that_lead_no_coset(const LinearCode& code, const Budget& budget);
[[nodiscard]] PatternCounts patterns_that_are_codewords(const LinearCode& code, const Budget& budget);

}  // namespace fqcodes::detail
