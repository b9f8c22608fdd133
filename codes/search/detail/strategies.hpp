// Two ways to choose the blocks of a quasi-twisted code once its generators are drawn. Each stops when the trial
// succeeds. What each offers, and the work that it reports, depend only on its arguments and on `random`.
#pragma once

#include <fqcodes/codes/search/detail/trial.hpp>
#include <fqcodes/codes/search/detail/twisted_module.hpp>

namespace fqcodes::detail {

struct TwistedFamily {
  TwistedShape shape;
  std::vector<TwistedGenerator> generators;
  /// The sum of the generators' dimensions.
  std::size_t dimension;
};

/// Work is counted in operations on 64-bit words. This much takes about a hundredth of a second.
inline constexpr std::uint64_t work_per_unit = 3'000'000;

/// Tries random members of the family, and returns the work done.
std::uint64_t random_walk(const TwistedFamily& family, Random& random, Trial& trial);

/// Whether the codes have few enough words, and enough blocks, for `orbit_search`.
[[nodiscard]] bool suits_orbit_search(const TwistedShape& shape, std::size_t dimension, Element q);

/// Picks blocks greedily, and then exchanges them by tabu search, against the weights of all codewords.
void orbit_search(const TwistedFamily& family, Random& random, Trial& trial);

}  // namespace fqcodes::detail
