#include <fqcodes/codes/bounds/bounds.hpp>

#include <array>

#include <fqcodes/codes/distance/minimum_distance.hpp>

#include "support/support.hpp"

namespace fqcodes::test {
namespace {

constexpr std::array upper_bounds{Bound::singleton, Bound::sphere_packing, Bound::plotkin, Bound::griesmer,
                                  Bound::johnson,   Bound::elias,          Bound::delsarte};

Integer words_of(Element q, std::size_t k) { return pow(Integer(q), static_cast<unsigned>(k)); }

void expect_allowed(std::size_t n, std::size_t k, std::size_t d, Element q) {
  SCOPED_TRACE(::testing::Message() << "[" << n << "," << k << "," << d << "] over GF(" << q << ")");
  for (const auto& [bound, size] : bounds_on_size(n, d, q).values) {
    EXPECT_TRUE(bound == Bound::gilbert_varshamov || size >= words_of(q, k)) << to_string(bound);
  }
  EXPECT_GE(bounds_on_distance(n, k, q).upper, d);
  EXPECT_GE(distance_upper_bound(n, k, q).d, d);
}

TEST(Bounds, GiveKnownValues) {
  struct Case {
    Bound bound;
    std::size_t n, d;
    Element q;
    std::uint64_t size;
  };
  using enum Bound;
  for (const Case& c : std::vector<Case>{{singleton, 8, 4, 2, 32},
                                         {sphere_packing, 8, 4, 2, 28},
                                         {sphere_packing, 23, 7, 2, 4096},
                                         {sphere_packing, 60, 14, 2, 20569864075},
                                         {plotkin, 11, 6, 2, 12},
                                         {plotkin, 12, 6, 2, 24},
                                         {plotkin, 13, 5, 2, 96},
                                         {plotkin, 13, 9, 3, 27},
                                         {griesmer, 11, 5, 3, 729},
                                         {griesmer, 15, 8, 2, 16},
                                         {johnson, 16, 6, 2, 256},
                                         {johnson, 13, 5, 2, 77},
                                         {elias, 14, 6, 2, 139},
                                         {delsarte, 3, 1, 2, 8},
                                         {delsarte, 8, 4, 2, 16},
                                         {delsarte, 13, 6, 2, 40},
                                         {delsarte, 20, 7, 2, 571},
                                         {delsarte, 11, 5, 3, 729},
                                         {delsarte, 60, 14, 2, 8465944409},
                                         {gilbert_varshamov, 7, 3, 2, 16},
                                         {gilbert_varshamov, 13, 5, 2, 16}}) {
    EXPECT_EQ(bound_on_size(c.bound, c.n, c.d, c.q), c.size) << to_string(c.bound) << " " << c.n << " " << c.d;
  }
}

TEST(Bounds, AllowFamousCodes) {
  for (const auto& [n, k, d, q] : std::vector<std::array<std::size_t, 4>>{{1, 1, 1, 2},
                                                                          {23, 12, 7, 2},
                                                                          {24, 12, 8, 2},
                                                                          {48, 24, 12, 2},
                                                                          {63, 57, 3, 2},
                                                                          {64, 7, 32, 2},
                                                                          {11, 6, 5, 3},
                                                                          {12, 6, 6, 3},
                                                                          {24, 12, 9, 3},
                                                                          {6, 3, 4, 4},
                                                                          {17, 4, 12, 4},
                                                                          {30, 15, 12, 4},
                                                                          {31, 28, 3, 5},
                                                                          {10, 3, 8, 8},
                                                                          {9, 1, 9, 7},
                                                                          {16, 5, 8, 2},
                                                                          {255, 223, 33, 256},
                                                                          {1024, 11, 512, 2}}) {
    expect_allowed(n, k, d, q);
  }
}

TEST(Bounds, AllowNonLinearCodes) {
  for (const Bound bound : upper_bounds) {
    if (bound == Bound::griesmer) continue;
    EXPECT_GE(bound_on_size(bound, 16, 6), 256) << "Nordstrom-Robinson";
    EXPECT_GE(bound_on_size(bound, 10, 4), 40) << "Best";
    EXPECT_GE(bound_on_size(bound, 20, 10), 40) << "Hadamard";
    EXPECT_GE(bound_on_size(bound, 64, 6), words_of(2, 52)) << "Preparata";
  }
}

TEST(Bounds, AllowRandomCodes) {
  Random random(1);
  for (const Element q : {2, 3, 4, 5, 9}) {
    for (int trial = 0; trial < trials(15); ++trial) {
      const LinearCode code = generator(random.matrix(gf(q), 1 + random.below(3), 3 + random.below(10)));
      if (code.dimension() > 0) expect_allowed(code.length(), code.dimension(), *minimum_distance_plain(code), q);
    }
  }
}

TEST(Bounds, AgreeInBothDirections) {
  for (const Element q : {2, 3, 4, 7}) {
    for (const std::size_t n : {1, 2, 3, 6, 11, 14}) {
      for (std::size_t k = 1; k <= n; ++k) {
        const auto table = bounds_on_distance(n, k, q);
        ASSERT_EQ(table.values.size(), upper_bounds.size() + 1);
        EXPECT_LE(table.lower, table.upper);
        EXPECT_EQ(table.values.at(table.tightest), table.upper);
        EXPECT_EQ(distance_upper_bound(n, k, q).d, table.upper);
        for (const auto& [bound, d] : table.values) {
          SCOPED_TRACE(::testing::Message() << to_string(bound) << " n=" << n << " k=" << k << " q=" << q);
          EXPECT_GE(bound_on_size(bound, n, d, q), words_of(q, k));
          EXPECT_TRUE(d == n || bound_on_size(bound, n, d + 1, q) < words_of(q, k));
        }
      }
    }
  }
}

TEST(Bounds, DelsarteImpliesTheElementaryBounds) {
  for (const Element q : {2, 3, 8}) {
    for (std::size_t d = 1; d <= 17; ++d) {
      const auto table = bounds_on_size(17, d, q);
      EXPECT_LE(table.values.at(Bound::delsarte), table.values.at(Bound::singleton));
      EXPECT_LE(table.values.at(Bound::delsarte), table.values.at(Bound::sphere_packing));
      EXPECT_LE(table.values.at(Bound::johnson), table.values.at(Bound::sphere_packing));
      EXPECT_GE(table.values.at(Bound::delsarte), table.lower);
    }
  }
}

TEST(Bounds, WorkForLongCodesAndLargeFields) {
  EXPECT_EQ(distance_upper_bound((1 << 20) - 1, (1 << 20) - 21).d, 3);
  EXPECT_EQ(distance_upper_bound((1 << 20) - 1, 20).d, 1 << 19);
  EXPECT_EQ(distance_upper_bound(1000000, 1, 3).d, 1000000);
  EXPECT_EQ(distance_upper_bound(1000000, 500000, Element{1} << 59).d, 500001);
  EXPECT_EQ(bound_on_size(Bound::delsarte, 12, 5, Element{1} << 59), Integer(1) << (59 * 8));
  EXPECT_FALSE(bounds_on_distance(1000, 500).values.contains(Bound::delsarte));
}

TEST(Bounds, ObeyTheBudget) {
  const auto table = bounds_on_distance(100, 50, 3, {.time_limit = 0});
  EXPECT_EQ(table.stopped_by, Limit::time);
  EXPECT_FALSE(table.values.contains(Bound::delsarte));
  EXPECT_EQ(table.values.at(Bound::singleton), 51);
  EXPECT_THROW(static_cast<void>(bound_on_size(Bound::delsarte, 5000, 10, 2, {.memory_limit = 1 << 24})), LimitReached);
}

TEST(Bounds, RefuseImpossibleParameters) {
  EXPECT_REFUSED(bounds_on_size(7, 8), "distance", "7", "8");
  EXPECT_REFUSED(bounds_on_distance(7, 0), "dimension", "0");
  EXPECT_REFUSED(bounds_on_size(0, 1), "length");
  EXPECT_REFUSED(distance_upper_bound(7, 4, 6), "prime power", "6");
  EXPECT_REFUSED(parse_bound("hamming"), "sphere_packing");
  for (const Bound bound : upper_bounds) EXPECT_EQ(parse_bound(to_string(bound)), bound);
}

TEST(Bounds, OneBoundOnTheDistanceIsThatOfTheTable) {
  for (const auto& [bound, d] : bounds_on_distance(14, 6, 3).values) {
    EXPECT_EQ(bound_on_distance(bound, 14, 6, 3), d) << to_string(bound);
  }
  EXPECT_EQ(bound_on_distance(Bound::singleton, 14, 6, 3), 9U);
}

}  // namespace
}  // namespace fqcodes::test
