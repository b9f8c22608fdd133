#include <fqcodes/codes/distance/light_words.hpp>
#include <fqcodes/codes/distance/minimum_distance.hpp>
#include <fqcodes/codes/families/families.hpp>
#include <fqcodes/codes/weights/weight_distribution.hpp>

#include "support/support.hpp"
#include "support/text.hpp"

namespace fqcodes::test {
namespace {

TEST(DistanceThreads, TheWitnessDoesNotDependOnTheThreads) {
  for (const auto& [q, n, k] : {std::tuple(2, 104, 52), {3, 66, 33}, {2, 150, 30}}) {
    const LinearCode code = random_code(n, k, gf(q));
    const std::size_t d = minimum_distance(code, {.threads = 2, .memory_limit = 300000}).value();
    for (const DistanceOptions& options : {DistanceOptions{}, DistanceOptions{.at_least = d + 1},
                                           DistanceOptions{.method = DistanceMethod::random, .trials = 60}}) {
      const DistanceBounds alone = distance_bounds(code, options, {.threads = 1});
      EXPECT_EQ(distance_bounds(code, options, {.threads = 5}).witness, alone.witness);
      EXPECT_LE(alone.lower, d);
      EXPECT_GE(alone.upper, d);
    }
  }
}

TEST(DistanceThreads, LightWordsAreListedOnce) {
  const LinearCode code = random_code(90, 45);
  EXPECT_EQ(light_words(code, 13, {.threads = 4}), light_words(code, 13, {.threads = 1}));
}

TEST(DistanceThreads, ACheckpointResumesUnderOtherThreads) {
  const ScratchFolder folder;
  const LinearCode code = random_code(90, 24);
  std::vector<Integer> counts;
  unsigned threads = 0;
  for (double seconds = 0.001; counts.empty(); seconds *= 1.5) {
    try {
      counts = weight_distribution(code, {.threads = ++threads % 4 + 1, .time_limit = seconds}, {folder / "w", 0});
    } catch (const LimitReached& stop) {
      ASSERT_EQ(stop.limit(), Limit::time);
    }
  }
  EXPECT_EQ(counts, weight_distribution(code));
}

}  // namespace
}  // namespace fqcodes::test
