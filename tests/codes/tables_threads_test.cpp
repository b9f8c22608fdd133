#include <fqcodes/codes/cosets/coset_table.hpp>
#include <fqcodes/codes/weights/weight_distribution.hpp>

#include "support/support.hpp"

namespace fqcodes::test {
namespace {

TEST(WeightDistributionThreads, GiveTheSameCounts) {
  const LinearCode code = generator(Random(1).matrix(gf(257), 3, 6000));
  EXPECT_EQ(weight_distribution(code, {.threads = 3}), weight_distribution(code, {.threads = 1}));
}

TEST(CosetTableThreads, GiveTheSameLeaders) {
  Random random(2);
  for (const auto& [q, checks] : {std::pair<Element, std::size_t>{2, 19}, {3, 12}}) {
    const LinearCode code = parity_check(random.matrix(gf(q), checks, 40));
    const CosetTable one(code, {.threads = 1});
    const CosetTable many(code, {.threads = 3});
    const std::vector<std::uint64_t> cosets = one.cosets_of_words(random.matrix(gf(q), 1000, 40));
    EXPECT_EQ(one.leader_weights(), many.leader_weights());
    EXPECT_EQ(one.leaders(cosets), many.leaders(cosets));
  }
}

}  // namespace
}  // namespace fqcodes::test
