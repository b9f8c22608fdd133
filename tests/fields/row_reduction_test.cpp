#include <fqcodes/fields/row_reduction.hpp>

#include <algorithm>

#include "support/support.hpp"

namespace fqcodes::test {
namespace {

// By turns it is dense, sparse, of low rank, or has runs of zero and repeated columns.
Matrix awkward_matrix(Random& random, const FieldPtr& field, std::size_t rows, std::size_t columns, int kind) {
  if (kind % 4 == 1) {
    Matrix sparse(field, rows, columns);
    for (std::size_t i = 0; i < 3 * rows; ++i) {
      sparse.set(random.below(rows), random.below(columns), 1 + random.below(field->order() - 1));
    }
    return sparse;
  }
  const std::size_t rank = kind % 4 == 2 ? random.below(rows) : rows + 8;
  Matrix dense = random.matrix(field, rows, rank) * random.matrix(field, rank, columns);
  if (kind % 4 != 3) return dense;
  Positions origins;
  for (std::size_t j = 0; j < columns; ++j) origins.push_back(j % 200 > 100 ? columns : j - random.below(2) * (j % 3));
  return hstack(dense, Matrix(field, rows, 1)).select_columns(origins);
}

void expect_plain_result(const Matrix& source) {
  Matrix expected = source;
  const Positions pivots = row_reduce_plain(expected);
  for_each_simd_target([&] {
    SCOPED_TRACE(source.field()->name() + ", " + std::to_string(source.rows()) + " x " +
                 std::to_string(source.columns()));
    Matrix reduced = source;
    EXPECT_EQ(row_reduce(reduced), pivots);
    EXPECT_TRUE(reduced == expected);
    EXPECT_EQ(rank(source), pivots.size());
  });
}

TEST(RowReduction, MatchesPlainEliminationOnBits) {
  Random random(1);
  for (int trial = 0; trial < trials(4); ++trial) {
    for (const auto& [rows, columns] : {std::pair<std::size_t, std::size_t>{1, 1},
                                        {16, 32},
                                        {64, 64},
                                        {128, 512},
                                        {129, 128},
                                        {5, 513},
                                        {330, 70},
                                        {200, 200},
                                        {330, 1400}}) {
      expect_plain_result(awkward_matrix(random, gf(2), rows, columns, trial));
    }
    expect_plain_result(awkward_matrix(random, gf(2), 1 + random.below(300), 1 + random.below(600), trial));
  }
}

TEST(RowReduction, MatchesPlainEliminationOnSymbols) {
  Random random(2);
  for (const Element q : {3, 4, 9, 13, 251, 256, 257, 65537}) {
    for (int trial = 0; trial < trials(4); ++trial) {
      expect_plain_result(awkward_matrix(random, gf(q), 33 + random.below(40), 30 + random.below(110), trial));
      expect_plain_result(awkward_matrix(random, gf(q), 1 + random.below(9), 1 + random.below(9), trial));
    }
    expect_plain_result(random.matrix(gf(q), 40, 40));
  }
}

TEST(RowReduction, WorksOverAUsersField) {
  struct IntegersModuloFive final : Field {
    IntegersModuloFive() : Field(5) {}
    Element add(Element a, Element b) const override { return (a + b) % 5; }
    Element multiply(Element a, Element b) const override { return a * b % 5; }
  };
  Random random(3);
  const Matrix source = random.matrix(std::make_shared<IntegersModuloFive>(), 36, 45);
  expect_plain_result(source);
  EXPECT_TRUE((source * transpose(null_space(source))).is_zero());
}

TEST(RowReduction, SolvesAndInverts) {
  Random random(4);
  for (const Element q : {2, 3, 9, 257}) {
    for (int trial = 0; trial < trials(8); ++trial) {
      const Matrix source = awkward_matrix(random, gf(q), 1 + random.below(40), 1 + random.below(90), trial);
      const Matrix basis = null_space(source);
      EXPECT_TRUE((source * transpose(basis)).is_zero());
      EXPECT_EQ(rank(basis), source.columns() - rank(source));
      EXPECT_EQ(basis.rows(), rank(basis));
      const Vector right_side = source * random.vector(gf(q), source.columns());
      EXPECT_EQ(source * solve(source, right_side).value(), right_side);
      const Matrix square =
          source.select_rows(independent_rows(source)).select_columns(independent_rows(transpose(source)));
      EXPECT_EQ(square * inverse(square), Matrix::identity(gf(q), rank(source)));
    }
  }
  EXPECT_EQ(independent_rows(matrix("000;120;210;001;121", 3)), Positions({1, 3}));
  EXPECT_FALSE(solve(matrix("11;11"), word("10")));
  EXPECT_REFUSED(inverse(matrix("12;21", 3)), "singular");
  EXPECT_EQ(rank(Matrix(gf(2), 0, 5)), 0U);
  EXPECT_EQ(null_space(Matrix(gf(3), 0, 2)), matrix("10;01", 3));
}

TEST(RowReduction, PollsOnlyWhenLarge) {
  std::vector<double> fractions;
  const ReductionOptions options{1, [&](double fraction) { fractions.push_back(fraction); }};
  Random random(5);
  static_cast<void>(rank(random.matrix(gf(3), 40, 80), options));
  EXPECT_TRUE(fractions.empty());
  for (Matrix large : {random.matrix(gf(2), 700, 900), random.matrix(gf(3), 170, 200)}) {
    fractions.clear();
    row_reduce(large, options);
    ASSERT_GT(fractions.size(), 4U);
    EXPECT_TRUE(std::ranges::is_sorted(fractions));
    EXPECT_LE(fractions.back(), 1);
  }
}

TEST(RowReduction, LargeSparseChecksGiveSyndromes) {
  Random random(6);
  const Matrix checks = awkward_matrix(random, gf(2), 800, 1400, 1);
  const LinearCode code = parity_check(checks);
  const Matrix words = random.matrix(gf(2), 3, 1400);
  EXPECT_EQ(code.syndrome(words).row_vector(2), checks * words.row_vector(2));
  EXPECT_TRUE(code.syndrome(code.encode(random.matrix(gf(2), 20, code.dimension()))).is_zero());
}

}  // namespace
}  // namespace fqcodes::test
