#include <fqcodes/codes/search/detail/search_plan.hpp>

#include <algorithm>
#include <numeric>

#include <fqcodes/codes/families/families.hpp>
#include <fqcodes/codes/search/detail/known_codes.hpp>
#include <fqcodes/codes/search/detail/strategies.hpp>

namespace fqcodes::detail {
namespace {

// How far above n the quasi-twisted codes go.
constexpr std::size_t most_surplus_length = 6;
// How far the dimension is raised to meet a divisor of the modulus.
constexpr std::size_t most_surplus_dimension = 2;
constexpr std::uint64_t units_per_random_unit = 32;
constexpr std::uint64_t work_of_drawing_generators = work_per_unit / 64;

void run_random(Random& random, Trial& trial) {
  const Goal& goal = trial.goal();
  for (std::uint64_t work = 0; work < work_per_unit; work += work_per_unit / 32 + goal.n * goal.k) {
    if (trial.offer(random_code(goal.n, goal.k, goal.field, random.below(1'000'000'000), trial.budget()))) return;
  }
}

}  // namespace

SearchPlan::SearchPlan(const Goal& goal, std::uint64_t seed) : seed_(seed), known_(known_codes(goal)) {
  const std::size_t longest = std::min(goal.n + most_surplus_length, longest_twisted_code);
  for (std::size_t length = goal.n - (goal.gains_by_extension() ? 1 : 0); length <= longest; ++length) {
    add_shapes(goal, length);
  }
}

// Light words come in orbits of m, so the chance that there are none grows with m. A length other than n must beat the
// goal to reach it, except where a binary parity symbol makes the two problems the same.
void SearchPlan::add_shapes(const Goal& goal, std::size_t length) {
  const Field& field = *goal.field;
  const std::size_t free_surplus = field.order() == 2 && goal.d % 2 == 1 ? 1 : 0;
  const std::size_t remoteness = length < goal.n ? 2 : 1 + length - std::min(length, goal.n + free_surplus);
  for (std::size_t m = 1; m <= length; ++m) {
    if (length % m != 0 || (m == 1 && length != goal.n)) continue;
    // Constants whose exponents have the same greatest common divisor with this give equivalent codes.
    const std::uint64_t classes = std::gcd(m, field.order() - 1);
    for (std::uint64_t exponent = 1; exponent <= classes; ++exponent) {
      if (classes % exponent != 0) continue;
      // There are few codes of one block.
      const std::uint64_t weight =
          (std::min(m, 2 * goal.k) + 2) * (m == length ? 128 : 1024) / (remoteness * remoteness);
      const std::uint64_t before = shapes_.empty() ? 0 : shapes_.back().cumulative_weight;
      WeightedShape& added = shapes_.emplace_back();
      added.shape = {m, length / m, exponent == classes ? 1 : field.power(field.primitive_element(), exponent)};
      added.cumulative_weight = before + weight;
    }
  }
}

void SearchPlan::run(std::uint64_t unit, Trial& trial) const {
  if (unit < known_.size()) {
    try {
      trial.offer(known_[unit](trial.budget()));
    } catch (const LimitReached& stop) {
      if (stop.limit() != Limit::memory) throw;  // Later candidates may be smaller.
    }
    return;
  }
  Random random(seed_, unit);
  if (shapes_.empty() || random.below(units_per_random_unit) == 0) return run_random(random, trial);
  run_twisted(random, trial);
}

void SearchPlan::run_twisted(Random& random, Trial& trial) const {
  const Goal& goal = trial.goal();
  const std::uint64_t ticket = random.below(shapes_.back().cumulative_weight);
  const WeightedShape& drawn = *std::partition_point(
      shapes_.begin(), shapes_.end(), [&](const WeightedShape& entry) { return entry.cumulative_weight <= ticket; });
  const TwistedShape& shape = drawn.shape;
  const auto& factors = drawn.factors.get([&] { return factor(shape.modulus(goal.field)); });
  const std::size_t shortened = random.below(1 + shape.length() - std::min(shape.length(), goal.n));

  for (std::uint64_t work = 0; work < work_per_unit && !trial.succeeded(); work += work_of_drawing_generators) {
    TwistedFamily family{shape, {}, 0};
    for (std::size_t surplus = 0; surplus <= most_surplus_dimension && family.generators.empty(); ++surplus) {
      family.dimension = goal.k + shortened + surplus;
      family.generators = draw_generators(shape, factors, family.dimension, random);
    }
    if (family.generators.empty()) return;
    if (suits_orbit_search(shape, family.dimension, goal.field->order()) && random.below(4) != 0) {
      return orbit_search(family, random, trial);
    }
    work += random_walk(family, random, trial);
  }
}

}  // namespace fqcodes::detail
