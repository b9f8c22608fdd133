#include <fqcodes/codes/cosets/coset_table.hpp>

#include <algorithm>
#include <numeric>
#include <set>

#include <fqcodes/codes/codewords.hpp>
#include <fqcodes/codes/cosets/covering_radius.hpp>
#include <fqcodes/codes/cosets/standard_array.hpp>
#include <fqcodes/codes/weights/weight_distribution.hpp>

#include "support/support.hpp"

namespace fqcodes::test {
namespace {

using CosetCounts = std::vector<std::uint64_t>;

Matrix all_leaders(const CosetTable& table) {
  std::vector<std::uint64_t> cosets(table.size());
  std::iota(cosets.begin(), cosets.end(), 0);
  return table.leaders(cosets);
}

// The least words of a coset in the order of the tie rule, under which zero is the greatest symbol.
Matrix least_words(const LinearCode& code, const Vector& member) {
  std::set<std::pair<std::size_t, std::vector<Element>>> sorted;
  for (const Vector& codeword : codewords(code)) {
    std::vector<Element> key = (member + codeword).symbols();
    for (Element& symbol : key) --symbol;
    sorted.emplace((member + codeword).weight(), key);
  }
  Matrix words(code.field(), 0, code.length());
  for (auto [weight, key] : sorted) {
    for (Element& symbol : key) ++symbol;
    if (weight == sorted.begin()->first) words.append_row(Vector(code.field(), key));
  }
  return words;
}

TEST(CosetTable, MatchesTheTextbook) {
  const CosetTable table(generator(matrix("100011;010101;001110")));
  EXPECT_EQ(table.leader_weights(), CosetCounts({1, 6, 1}));
  EXPECT_EQ(table.coset_of_syndrome(word("111")), 7U);
  EXPECT_EQ(table.syndrome(1), word("001"));
  EXPECT_EQ(table.tied_leaders(7), matrix("100100;010010;001001"));
  EXPECT_TRUE(table.is_tied(7));
  EXPECT_FALSE(table.is_tied(3));
  EXPECT_EQ(leader_weights(parity_check(matrix("102;013", 4))), CosetCounts({1, 9, 6}));
  EXPECT_EQ(covering_radius(generator(matrix("100;010;001"))), 0U);
  EXPECT_EQ(CosetTable(generator(matrix("100;010;001", 3))).leader(0), word("000", 3));
  EXPECT_EQ(leader_weights(generator(matrix("000", 3))), CosetCounts({1, 6, 12, 8}));
}

TEST(CosetTable, MatchesThePlainSearchOnAwkwardCodes) {
  Random random(1);
  for (const auto& [q, most_rows] :
       {std::pair<Element, std::size_t>{2, 9}, {3, 5}, {4, 4}, {5, 3}, {7, 3}, {8, 2}, {9, 2}, {17, 2}, {27, 1}}) {
    for (int trial = 0; trial < trials(10); ++trial) {
      const std::size_t rows = 1 + random.below(most_rows);
      const LinearCode code = detail::orthogonal_complement(awkward_code(random, gf(q), rows + random.below(6), rows));
      const CosetTable table(code);
      const Matrix expected = coset_leaders_plain(code);
      ASSERT_EQ(all_leaders(table), expected) << q << ' ' << code.parity_check_matrix();
      CosetCounts counts(table.covering_radius() + 1);
      for (std::uint64_t coset = 0; coset < table.size(); ++coset) ++counts.at(expected.row(coset).weight());
      EXPECT_EQ(table.leader_weights(), counts);
      EXPECT_EQ(leader_weights(code), counts);
    }
  }
}

TEST(CosetTable, ListsTiedLeaders) {
  Random random(2);
  for (const auto& [q, k] : {std::pair<Element, std::size_t>{2, 5}, {3, 3}, {4, 3}, {5, 2}, {9, 2}}) {
    for (int trial = 0; trial < trials(12); ++trial) {
      const LinearCode code = awkward_code(random, gf(q), k + 1 + random.below(k + 1), k);
      const CosetTable table(code);
      for (int sample = 0; sample < 4; ++sample) {
        const Vector member = random.vector(gf(q), code.length());
        const std::uint64_t coset = table.coset_of_word(member);
        const Matrix expected = least_words(code, member);
        ASSERT_EQ(table.tied_leaders(coset), expected) << q << ' ' << code.generator_matrix();
        EXPECT_EQ(table.is_tied(coset), expected.rows() > 1);
        EXPECT_EQ(table.weight(coset), expected.row(0).weight());
        EXPECT_EQ(table.coset_of_syndrome(code.syndrome(member)), coset);
        EXPECT_EQ(table.leader(coset), expected.row_vector(0));
      }
    }
  }
}

TEST(CosetTable, SpansManyBlocks) {
  struct Shape {
    Element q;
    std::size_t n, k;
  };
  Random random(3);
  for (const Shape shape : {Shape{2, 23, 6}, {3, 15, 4}, {4, 11, 3}, {7, 8, 2}, {9, 8, 2}, {19, 5, 1}, {367, 3, 1}}) {
    const LinearCode code = generator(random.matrix(gf(shape.q), shape.k, shape.n));
    const Matrix members = random.matrix(gf(shape.q), 8, shape.n);
    std::vector<Matrix> expected;
    for (std::size_t i = 0; i < members.rows(); ++i) expected.push_back(least_words(code, members.row_vector(i)));
    const auto check = [&] {
      const CosetTable table(code, {.threads = 1});
      const CosetCounts cosets = table.cosets_of_words(members);
      for (std::size_t i = 0; i < cosets.size(); ++i) {
        EXPECT_EQ(table.leader(cosets[i]), expected[i].row_vector(0)) << shape.q;
        EXPECT_EQ(table.is_tied(cosets[i]), expected[i].rows() > 1) << shape.q;
      }
    };
    shape.q == 2 ? for_each_simd_target(check) : check();
  }
}

TEST(CosetTable, FindsLeadersAmongManySteps) {
  const LinearCode code = parity_check(Random(4).matrix(gf(2), 9, 100));
  EXPECT_EQ(all_leaders(CosetTable(code)), coset_leaders_plain(code));
}

TEST(CosetTable, AndWeightsWorkOverAUsersField) {
  // GF(9) as the Gaussian integers modulo 3, which is not the Conway numbering.
  struct GaussianIntegers final : Field {
    GaussianIntegers() : Field(9) {}
    Element add(Element a, Element b) const override { return (a + b) % 3 + (a / 3 + b / 3) % 3 * 3; }
    Element multiply(Element a, Element b) const override {
      return (a * b + 2 * (a / 3) * (b / 3)) % 3 + (a * (b / 3) + b * (a / 3)) % 3 * 3;
    }
  };
  const LinearCode code = generator(Random(5).matrix(std::make_shared<GaussianIntegers>(), 3, 6));
  EXPECT_EQ(all_leaders(CosetTable(code)), coset_leaders_plain(code));
  EXPECT_EQ(weight_distribution(code), weight_distribution_plain(code));
}

TEST(CosetTable, KeepsRedundantChecks) {
  const CosetTable table(parity_check(matrix("1100;2200;0111;1211", 3)));
  ASSERT_EQ(table.size(), 9U);
  EXPECT_EQ(table.syndrome(5), word("1220", 3));
  EXPECT_EQ(table.coset_of_syndrome(word("1220", 3)), 5U);
  EXPECT_REFUSED(table.coset_of_syndrome(word("1221", 3)), "no word", "rank 2");
  EXPECT_REFUSED(table.coset_of_syndrome(word("12", 3)), "syndrome", "4");
  EXPECT_REFUSED(table.coset_of_word(word("1100")), "GF(2)", "GF(3)");
  EXPECT_REFUSED(table.leader(9), "coset 9");
}

TEST(CoveringRadius, NeedsNoSearchForTwoChecks) {
  const Element q = 2147483647;
  EXPECT_EQ(leader_weights(parity_check(Matrix(gf(q), {{1, 0, 1, 2}, {0, 1, 1, 2}}))),
            CosetCounts({1, 3 * (q - 1), (q - 1) * (q - 2)}));
}

TEST(CosetTable, ObeysItsBudget) {
  const LinearCode huge = generator(matrix(std::string(90, '1')));
  EXPECT_THROW(CosetTable{huge}, LimitReached);
  EXPECT_THROW(static_cast<void>(covering_radius(huge, {.memory_limit = SIZE_MAX})), LimitReached);
  EXPECT_THROW(static_cast<void>(standard_array(huge)), LimitReached);
  const LinearCode code = generator(matrix(std::string(19, '1')));
  EXPECT_THROW(CosetTable(code, {.memory_limit = 1 << 18}), LimitReached);
  EXPECT_EQ(covering_radius(code, {.memory_limit = 3 << 15}), 9U);
  EXPECT_THROW(CosetTable(code, {.time_limit = 0}), LimitReached);
}

TEST(StandardArray, HoldsEachWordOnce) {
  EXPECT_EQ(standard_array(generator(matrix("1011;0101"))),
            std::vector<Matrix>({matrix("0000;0101;1011;1110"), matrix("1000;1101;0011;0110"),
                                 matrix("0100;0001;1111;1010"), matrix("0010;0111;1001;1100")}));
  std::set<std::string> words;
  for (const Matrix& coset : standard_array(generator(matrix("10112;01201", 3)))) {
    for (std::size_t j = 0; j < coset.rows(); ++j) words.insert(to_string(coset.row_vector(j)));
  }
  EXPECT_EQ(words.size(), 243U);
}

TEST(StandardArray, OrdersItsRowsByWeightAndThenByTheTieRule) {
  std::string leaders;
  for (const Matrix& coset : standard_array(generator(matrix("111", 3)))) {
    leaders += to_string(coset.row_vector(0)) + " ";
  }
  EXPECT_EQ(leaders, "000 100 200 010 020 001 002 120 102 ");
}

}  // namespace
}  // namespace fqcodes::test
