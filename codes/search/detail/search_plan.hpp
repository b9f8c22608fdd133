#pragma once

#include <cstdint>
#include <deque>
#include <vector>

#include <fqcodes/codes/detail/lazy.hpp>
#include <fqcodes/codes/search/detail/trial.hpp>
#include <fqcodes/codes/search/detail/twisted_module.hpp>

namespace fqcodes::detail {

/// The built-in candidates, as an endless sequence of short units. The first are the known codes, one each. Every later
/// one draws its candidates from the seed and its own number.
class SearchPlan {
 public:
  /// Changes whenever a unit's number changes its meaning.
  static constexpr std::uint64_t version = 1;

  SearchPlan(const Goal& goal, std::uint64_t seed);

  /// Offers the unit's candidates until one succeeds. Any thread may call it.
  void run(std::uint64_t unit, Trial& trial) const;

 private:
  struct WeightedShape {
    TwistedShape shape{};
    /// The sum of the weights up to this shape's.
    std::uint64_t cumulative_weight = 0;
    Lazy<std::vector<PolynomialFactor>> factors;
  };

  void add_shapes(const Goal& goal, std::size_t length);
  void run_twisted(Random& random, Trial& trial) const;

  std::uint64_t seed_;
  std::vector<CodeRecipe> known_;
  std::deque<WeightedShape> shapes_;
};

}  // namespace fqcodes::detail
