// Stern's search for a light word. It proves nothing about the words that it does not find.
//
// A trial draws an information set and weighs its rows. It then hopes for a word with at most `half` non-zeros on each
// half of the set, and with none on some mask of checks, which a join finds.
#pragma once

#include <memory>

#include <fqcodes/codes/distance/detail/pair_search.hpp>

namespace fqcodes::detail {

struct TrialPlan {
  /// The best plan for a word of that weight.
  TrialPlan(const LinearCode& code, std::size_t weight, std::size_t memory);

  std::size_t half = 0;
  std::size_t masks = 0;
  std::size_t mask_size = 0;
  /// A pair is given up if it has more non-zeros than this among the first checks.
  std::size_t filter = 0;
  double ns = 0;
};

/// Runs trials on one thread. A trial depends only on the code's form, the plan, the seed and its number.
class TrialRunner {
 public:
  TrialRunner(const LinearCode& code, const TrialPlan& plan, Job& job);

  /// Throws `LimitReached` if the job stops while it draws the set.
  void run(std::uint64_t seed, std::uint64_t trial, WordSink& sink);

 private:
  const LinearCode& code_;
  TrialPlan plan_;
  Job& job_;
  Packing packing_;
  // For messages of weight 2, 3, ..., with the number of parts of each.
  std::vector<std::pair<PairJoin, std::uint64_t>> joins_;
  JoinSpace space_;
};

}  // namespace fqcodes::detail
