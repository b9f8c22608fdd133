#include <fqcodes/codes/distance/minimum_distance.hpp>

#include <numeric>

#include <fqcodes/codes/codewords.hpp>
#include <fqcodes/codes/distance/light_words.hpp>
#include <fqcodes/codes/structure.hpp>
#include <fqcodes/codes/weights/weight_distribution.hpp>

#include "support/support.hpp"

namespace fqcodes::test {
namespace {

constexpr DistanceMethod exact_methods[] = {DistanceMethod::automatic, DistanceMethod::enumerate,
                                            DistanceMethod::collision, DistanceMethod::exhaustive};

void expect_distance(const LinearCode& code, const DistanceBounds& bounds, std::optional<std::size_t> d) {
  ASSERT_EQ(bounds.lower, d) << code.field()->name() << " " << code.generator_matrix();
  ASSERT_EQ(bounds.upper, d) << code.field()->name() << " " << code.generator_matrix();
  if (!d) return;
  ASSERT_EQ(bounds.witness.value().weight(), *d);
  ASSERT_TRUE(code.contains(*bounds.witness));
}

std::size_t distance_by_weights(const LinearCode& code) {
  const std::vector<Integer> counts = weight_distribution(code);
  return std::find_if(counts.begin() + 1, counts.end(), [](const Integer& count) { return count != 0; }) -
         counts.begin();
}

TEST(MinimumDistance, EveryMethodAndTargetAgreesWithPlainEnumeration) {
  Random random(1);
  for (const auto& [q, k] :
       {std::pair(2, 11), {3, 7}, {4, 5}, {5, 5}, {7, 4}, {8, 4}, {9, 3}, {13, 3}, {16, 3}, {27, 2}}) {
    for (int trial = 0; trial < trials(q == 2 ? 60 : 12); ++trial) {
      const std::size_t rows = 1 + std::max(random.below(k), random.below(k));
      const LinearCode code = awkward_code(random, gf(q), rows + random.below(trial % 4 == 0 ? 140 : 3 * rows), rows);
      const std::optional<std::size_t> d = minimum_distance_plain(code);
      for_each_simd_target([&] {
        for (const DistanceMethod method : exact_methods) expect_distance(code, distance_bounds(code, {method}), d);
      });
      if (HasFailure()) return;
    }
  }
}

TEST(MinimumDistance, LargerCodesAgreeWithTheirWeights) {
  Random random(2);
  for (const auto& [q, k] : {std::pair(2, 20), {3, 12}, {4, 10}, {5, 8}, {9, 6}, {32, 4}}) {
    for (int trial = 0; trial < trials(6); ++trial) {
      const LinearCode small = awkward_code(random, gf(q), 2 * k + random.below(3 * k), k);
      const LinearCode code = trial % 2 == 0 ? small : detail::orthogonal_complement(small);
      const Budget budget{.memory_limit = trial % 3 == 0 ? std::optional<std::size_t>(1000) : std::nullopt};
      const std::size_t d = distance_by_weights(code);
      for (const DistanceMethod method :
           {DistanceMethod::automatic, DistanceMethod::enumerate, DistanceMethod::collision}) {
        expect_distance(code, distance_bounds(code, {.method = method, .seed = random.below(100)}, budget), d);
      }
    }
  }
}

TEST(MinimumDistance, SymmetryAndDivisibilityLoseNoWord) {
  Random random(3);
  for (int trial = 0; trial < trials(60); ++trial) {
    const Element q = trial % 4 == 0 ? 3 : 2;
    const std::size_t m = 5 + random.below(q == 2 ? 14 : 6);
    const std::size_t n = m * (2 + random.below(3));
    Positions shift(n);
    for (std::size_t j = 0; j < n; ++j) shift[j] = j / m * m + (j + 1) % m;
    Matrix rows(gf(q), 0, n);
    for (Vector row = random.vector(gf(q), n); rows.rows() < m; row = row.select(shift)) rows.append_row(row);
    const LinearCode bare = trial % 3 == 0 ? parity_check(rows) : generator(rows);
    Structure structure;
    structure.symmetries = {shift};
    const LinearCode code = bare.with_structure(structure);
    expect_distance(code, distance_bounds(code, {DistanceMethod::enumerate}), distance_by_weights(bare));
  }
}

TEST(MinimumDistance, FindsALoneWordThatOnlyTheLastLevelMeets) {
  Random random(4);
  for (int trial = 0; trial < trials(12); ++trial) {
    const FieldPtr field = gf(trial % 3 == 0 ? 3 : 2);
    const std::size_t k = field->order() == 2 ? 22 : 13;
    Matrix rows = random.matrix(field, k, 3 * k);
    rows.row(0).assign(random.vector_of_weight(field, 3 * k, distance_by_weights(generator(rows)) - 1).row());
    const LinearCode code = generator(std::move(rows));
    const std::size_t d = distance_by_weights(code);
    for (const DistanceMethod method : exact_methods) expect_distance(code, distance_bounds(code, {method}), d);
  }
}

TEST(MinimumDistance, LargeFieldsCostNoMoreThanSmallOnes) {
  Random random(5);
  for (const Element q : std::vector<Element>{256, 65536, 65537, 1000003, (1ULL << 59) - 55}) {
    // Over these fields a random [14, 7] code is very likely to have d above 5, so the planted word is the lightest.
    Matrix rows = random.matrix(gf(q), 7, 14);
    rows.row(3).assign(random.vector_of_weight(gf(q), 14, 5).row());
    const LinearCode code = generator(std::move(rows));
    expect_distance(code, distance_bounds(code), 5);
    if (q < 1000) {
      EXPECT_EQ(light_words(code).rows(), q - 1);
    }
    EXPECT_EQ(count_light_words(code).back(), q - 1);
  }
  for (int trial = 0; trial < trials(10); ++trial) {
    const LinearCode code = awkward_code(random, gf(trial % 2 == 0 ? 49 : 64), 8 + random.below(8), 4);
    const std::size_t d = distance_by_weights(code);
    expect_distance(code, distance_bounds(code, {}, {.memory_limit = 1000}), d);
    EXPECT_EQ(count_light_words(code).back(), weight_distribution(code)[d]);
  }
}

TEST(MinimumDistance, AtLeastStopsOnEitherSide) {
  Random random(6);
  for (int trial = 0; trial < trials(30); ++trial) {
    const LinearCode code = awkward_code(random, gf(2 + trial % 2), 30 + random.below(60), 11);
    const std::size_t d = distance_by_weights(code);
    for (const std::size_t least : {std::size_t{0}, d - 1, d, d + 1, d + 4, ~std::size_t{0}}) {
      const DistanceBounds bounds = distance_bounds(code, {.at_least = least});
      ASSERT_LE(bounds.lower, d);
      ASSERT_GE(bounds.upper, d);
      ASSERT_EQ(distance_at_least(code, least), d >= least);
    }
  }
}

TEST(MinimumDistance, RandomSearchIsSeededAndProvesNoLowerBound) {
  Random random(7);
  for (const Element q : {2, 3, 4}) {
    Matrix rows = random.matrix(gf(q), 60, 260);
    rows.row(0).assign(random.vector_of_weight(gf(q), 260, 25).row());
    const LinearCode code = generator(random.matrix(gf(q), 70, 60) * rows);
    const DistanceOptions options{.method = DistanceMethod::random, .seed = 5, .trials = 60};
    const DistanceBounds bounds = distance_bounds(code, options);
    EXPECT_EQ(bounds.upper, 25U);
    EXPECT_LE(bounds.lower, 2U);
    EXPECT_FALSE(bounds.stopped_by);
    EXPECT_TRUE(code.contains(bounds.witness.value()));
    EXPECT_EQ(distance_bounds(code, options).witness, bounds.witness);
  }
  EXPECT_REFUSED(distance_bounds(generator(matrix("11")), {.trials = 3}), "random");
}

TEST(MinimumDistance, ALimitLeavesProvenBounds) {
  const LinearCode code = generator(Random(8).matrix(gf(2), 150, 300));
  const DistanceBounds bounds = distance_bounds(code, {}, {.time_limit = 0.02});
  EXPECT_EQ(bounds.stopped_by, Limit::time);
  EXPECT_LT(bounds.lower, bounds.upper);
  EXPECT_EQ(bounds.witness.value().weight(), bounds.upper);
  EXPECT_THROW(static_cast<void>(minimum_distance(code, {.cancel = [] { return true; }})), DistanceLimitReached);
}

TEST(MinimumDistance, TheZeroCodeHasNoneAndTheWholeSpaceHasOne) {
  EXPECT_EQ(minimum_distance(generator(Matrix(gf(3), 2, 5))), std::nullopt);
  EXPECT_EQ(minimum_distance(generator(Matrix::identity(gf(5), 70))), 1U);
  EXPECT_EQ(light_words(generator(Matrix(gf(3), 2, 5))).rows(), 0U);
}

TEST(LightWords, AreTheLightCodewordsInOrder) {
  Random random(9);
  for (const auto& [q, k] : {std::pair(2, 10), {3, 6}, {4, 5}, {9, 3}}) {
    for (int trial = 0; trial < trials(8); ++trial) {
      const LinearCode code = awkward_code(random, gf(q), k + random.below(3 * k), k);
      const std::size_t most = minimum_distance_plain(code).value_or(0) + random.below(4);
      std::vector<std::pair<std::size_t, std::vector<Element>>> expected;
      for (const Vector& word : codewords(code)) {
        if (!word.is_zero() && word.weight() <= most) expected.emplace_back(word.weight(), word.symbols());
      }
      std::sort(expected.begin(), expected.end());
      const Matrix found = light_words(code, most);
      ASSERT_EQ(found.rows(), expected.size()) << code.generator_matrix();
      for (std::size_t i = 0; i < found.rows(); ++i) ASSERT_EQ(found.row(i).symbols(), expected[i].second);
    }
  }
}

TEST(LightWords, AreCountedOnceAcrossSetsAndMasks) {
  Random random(10);
  for (const auto& [q, n, k] : {std::tuple(2, 62, 36), {2, 70, 26}, {2, 104, 26}, {3, 36, 21}, {3, 48, 16}}) {
    const LinearCode code = generator(random.matrix(gf(q), k, n));
    std::vector<Integer> counts = weight_distribution(code);
    counts.resize(distance_by_weights(code) + 4);
    EXPECT_EQ(count_light_words(code, counts.size() - 1), counts);
    EXPECT_EQ(light_words(code, counts.size() - 1).rows() + 1,
              std::accumulate(counts.begin(), counts.end(), Integer()));
  }
  const LinearCode space = generator(Matrix::identity(gf(2), 40));
  EXPECT_THROW(static_cast<void>(light_words(space, 10, {.memory_limit = 100000})), LimitReached);
}

}  // namespace
}  // namespace fqcodes::test
