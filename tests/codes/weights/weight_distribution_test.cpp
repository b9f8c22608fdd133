#include <fqcodes/codes/weights/weight_distribution.hpp>

#include <numeric>

#include <fqcodes/codes/distance/light_words.hpp>
#include <fqcodes/codes/families/families.hpp>
#include <fqcodes/codes/structure.hpp>
#include <fqcodes/codes/weights/detail/mds_weights.hpp>
#include <fqcodes/codes/weights/detail/weight_plan.hpp>

#include "support/support.hpp"

namespace fqcodes::test {
namespace {

using Counts = std::vector<Integer>;
using detail::BlockMethod;

Counts counts_by(const LinearCode& code, BlockMethod method, std::size_t inner_rows) {
  detail::Job job({}, "test");
  const std::size_t k = std::min(code.dimension(), code.redundancy());
  detail::BlockChoice choice = detail::price_blocks(code.field()->order(), code.length(), k, method, inner_rows);
  choice.block_picoseconds = 8e8;  // five blocks a unit, so that units start at all kinds of offsets
  const detail::WeightPlan plan(code, job, choice);
  std::vector<std::uint64_t> histogram(plan.histogram_size());
  for (std::uint64_t unit = plan.units(); unit-- > 0;) plan.run(unit, histogram);
  return plan.finish(histogram, job);
}

// Any k columns of a Vandermonde matrix are independent.
LinearCode vandermonde_code(const FieldPtr& field, std::size_t n, std::size_t k) {
  Matrix rows(field, k, n);
  for (std::size_t i = 0; i < k * n; ++i) rows.set(i / n, i % n, field->power(i % n + 1, i / n));
  return generator(rows);
}

TEST(WeightDistribution, MatchesTextbookCodes) {
  EXPECT_EQ(weight_distribution(parity_check(matrix("0001111;0110011;1010101"))), Counts({1, 0, 0, 7, 7, 0, 0, 1}));
  EXPECT_EQ(weight_distribution(generator(matrix("1011;0112", 3))), Counts({1, 0, 0, 8, 0}));
  EXPECT_EQ(weight_distribution(generator(matrix("100122;010212;001221", 4))), Counts({1, 0, 0, 0, 45, 0, 18}));
  EXPECT_EQ(weight_distribution(generator(matrix("000"))), Counts({1, 0, 0, 0}));
  EXPECT_EQ(weight_distribution(generator(matrix("100;010;001", 5))), Counts({1, 12, 48, 64}));
}

TEST(WeightDistribution, MatchesPlainEnumerationOnAwkwardCodes) {
  Random random(1);
  for (const auto& [q, most_rows] : {std::pair<Element, std::size_t>{2, 10},
                                     {3, 6},
                                     {4, 5},
                                     {5, 4},
                                     {7, 4},
                                     {8, 3},
                                     {9, 3},
                                     {27, 2},
                                     {49, 2},
                                     {256, 1},
                                     {257, 1}}) {
    for (int trial = 0; trial < trials(12); ++trial) {
      const std::size_t n = 1 + random.below(trial % 2 == 0 ? 2 * most_rows : 140);
      const LinearCode code = awkward_code(random, gf(q), n, 1 + random.below(most_rows));
      const Counts expected = weight_distribution_plain(code);
      ASSERT_EQ(weight_distribution(code), expected) << q << ' ' << code.generator_matrix();
      ASSERT_EQ(macwilliams_transform(weight_distribution(detail::orthogonal_complement(code)), q), expected);
    }
  }
}

TEST(WeightDistribution, EveryMethodAgreesAtEverySimdTarget) {
  Random random(2);
  for (const auto& [q, k] : {std::pair<Element, std::size_t>{2, 9}, {3, 6}, {4, 4}, {7, 3}, {9, 3}}) {
    for (const std::size_t n : {20, 73, 255, 256, 600}) {
      // The first row has full weight, which is the one that a byte could lose.
      Matrix rows = random.matrix(gf(q), k, n);
      for (std::size_t j = 0; j < n; ++j) rows.set(0, j, 1 + random.below(q - 1));
      const LinearCode code = generator(rows);
      const Counts expected = weight_distribution_plain(code);
      EXPECT_EQ(counts_by(code, BlockMethod::line, 1), expected) << q << ' ' << n;
      for (const std::size_t inner : {std::size_t{1}, k - 2, k - 1, k}) {
        if (q > 2) {
          EXPECT_EQ(counts_by(code, BlockMethod::transform, inner), expected) << q << ' ' << n << ' ' << inner;
        }
        for_each_simd_target([&, method = q == 2 ? BlockMethod::walsh : BlockMethod::comparison] {
          EXPECT_EQ(counts_by(code, method, inner), expected) << n << ' ' << inner;
        });
      }
    }
  }
}

TEST(WeightDistribution, TalliesPairsOfWeights) {
  Random random(3);
  for (const auto& [q, k] : {std::pair<Element, std::size_t>{2, 14}, {3, 9}}) {
    const LinearCode code = generator(random.matrix(gf(q), k, 29));
    const Counts expected = weight_distribution_plain(code);
    for_each_simd_target([&] { EXPECT_EQ(weight_distribution(code), expected); });
  }
}

TEST(WeightDistribution, TransformsBlocksLargerThanTheCache) {
  const LinearCode code = generator(Random(6).matrix(gf(2), 16, 300));
  const Counts expected = weight_distribution_plain(code);
  for (const std::size_t inner : {13, 14, 15}) EXPECT_EQ(counts_by(code, BlockMethod::walsh, inner), expected);
}

TEST(WeightDistribution, HandlesLargeFields) {
  for (const Element q : {Element{251}, Element{256}, Element{65537}, Element{1} << 17, (Element{1} << 59) - 55}) {
    const Integer units = q - 1;
    EXPECT_EQ(weight_distribution(vandermonde_code(gf(q), 6, 2)), Counts({1, 0, 0, 0, 0, 6 * units, units * (q - 5)}));
    EXPECT_EQ(weight_distribution(vandermonde_code(gf(q), 6, 4))[3], 20 * units);
  }
  for (const Element q : {251, 256, 257, 1024}) {
    const LinearCode code = vandermonde_code(gf(q), 9, 3);
    EXPECT_EQ(weight_distribution(code)[7], 36 * (q - 1));
    EXPECT_EQ(weight_distribution(code)[8], 9 * (q - 1) * (q - 7));
    EXPECT_EQ(counts_by(code, BlockMethod::line, 1), weight_distribution(code));
  }
}

TEST(WeightDistribution, CountsBeyondSixtyFourBits) {
  Matrix checks(gf(2), 9, 511);
  for (std::size_t i = 0; i < 9 * 511; ++i) checks.set(i / 511, i % 511, ((i % 511 + 1) >> (i / 511)) & 1);
  const Counts counts = weight_distribution(parity_check(checks));
  EXPECT_EQ(counts[3], 511 * 510 / 6);
  EXPECT_EQ(std::accumulate(counts.begin(), counts.end(), Integer(0)), Integer(1) << 502);
}

TEST(WeightDistribution, TheFormulaForMdsCodesAgreesWithCounting) {
  for (const Element q : {3U, 4U, 7U, 8U, 9U}) {
    for (std::size_t n = 2; n <= q + 1; ++n) {
      for (std::size_t k = 1; k < n; ++k) {
        const LinearCode code = reed_solomon(n, k, q);
        ASSERT_TRUE(detail::is_known_mds(code));
        Counts counted = weight_distribution(code.with_structure({}));
        EXPECT_EQ(weight_distribution(code), counted) << q << ' ' << n << ' ' << k;
        counted.resize(n - k + 2);
        EXPECT_EQ(count_light_words(code), counted);
      }
    }
  }
  const Counts counts = weight_distribution(reed_solomon(255, 223, 256));
  EXPECT_EQ(std::accumulate(counts.begin(), counts.end(), Integer(0)), Integer(1) << (8 * 223));
  EXPECT_EQ(macwilliams_transform(counts, 256), weight_distribution(reed_solomon(255, 32, 256)));
  EXPECT_THROW(static_cast<void>(weight_distribution(reed_solomon(255, 223, 256), {.memory_limit = 1000})),
               LimitReached);
}

TEST(WeightDistribution, ObeysItsBudget) {
  Random random(4);
  const LinearCode large = generator(random.matrix(gf(2), 50, 100));
  EXPECT_THROW(static_cast<void>(weight_distribution(large, {.threads = 1, .time_limit = 0.01})), LimitReached);
  EXPECT_THROW(static_cast<void>(weight_distribution(large, {.cancel = [] { return true; }})), LimitReached);
  EXPECT_THROW(static_cast<void>(weight_distribution(large, {.memory_limit = 100})), LimitReached);
  EXPECT_THROW(static_cast<void>(weight_distribution_plain(large, {.time_limit = 0})), LimitReached);
  const LinearCode hopeless = generator(random.matrix(gf(2), 100, 200));
  EXPECT_THROW(static_cast<void>(weight_distribution(hopeless)), LimitReached);
  EXPECT_GT(detail::weight_distribution_seconds(hopeless), 1e15);
}

TEST(WeightPlan, RefusesAMissingUnit) {
  detail::Job job({}, "test");
  const detail::WeightPlan plan(generator(Random(5).matrix(gf(2), 26, 60)), job);
  ASSERT_GT(plan.units(), 1U);
  std::vector<std::uint64_t> histogram(plan.histogram_size());
  plan.run(plan.units() - 1, histogram);
  EXPECT_REFUSED(plan.finish(histogram, job), "counted", "67108863");
}

TEST(MacWilliams, RefusesCountsOfNoLinearCode) {
  EXPECT_EQ(macwilliams_transform({1, 0, 0, 7, 7, 0, 0, 1}), Counts({1, 0, 0, 0, 7, 0, 0, 0}));
  EXPECT_REFUSED(macwilliams_transform({}), "n + 1");
  EXPECT_REFUSED(macwilliams_transform({1, 1}, 6), "prime power");
  EXPECT_REFUSED(macwilliams_transform({1, -1, 2}), "negative");
  EXPECT_REFUSED(macwilliams_transform({1, 2, 0}), "sum to 3");
  EXPECT_REFUSED(macwilliams_transform({1, 3, 0, 0}), "fractional");
  EXPECT_REFUSED(macwilliams_transform({1, 0, 0, 3}), "negative");
}

}  // namespace
}  // namespace fqcodes::test
