#include <set>

#include <fqcodes/codes/codewords.hpp>
#include <fqcodes/codes/standard_form.hpp>
#include <fqcodes/fields/row_reduction.hpp>

#include "support/support.hpp"

namespace fqcodes::test {
namespace {

void expect_consistent(const LinearCode& code, Random& random) {
  const Matrix& g = code.generator_matrix();
  const Matrix& h = code.parity_check_matrix();
  ASSERT_EQ(g.rows(), code.dimension());
  ASSERT_EQ(rank(g), code.dimension());
  ASSERT_EQ(rank(h), code.redundancy());
  ASSERT_TRUE((g * transpose(h)).is_zero());

  const Matrix messages = random.matrix(code.field(), 3, code.dimension());
  const Matrix words = random.matrix(code.field(), 3, code.length());
  EXPECT_EQ(code.encode(messages), messages * g);
  EXPECT_EQ(code.message(messages * g), messages);
  EXPECT_EQ(code.syndrome(words), words * transpose(h));
  EXPECT_EQ(code.encode(messages.row_vector(0)), messages.row_vector(0) * g);
  EXPECT_EQ(code.message(messages.row_vector(0) * g), messages.row_vector(0));
  EXPECT_EQ(code.syndrome(words.row_vector(0)), h * words.row_vector(0));
  EXPECT_EQ(code.contains(words.row_vector(0)), (h * words.row_vector(0)).is_zero());

  for (const LinearCode& same : {generator(g), parity_check(h), from_matrices(g, h)}) {
    EXPECT_EQ(same, code);
    EXPECT_EQ(same.hash(), code.hash());
  }
  const StandardForm standard = standard_form(code);
  EXPECT_EQ(generator(g.select_columns(standard.permutation)), standard.code);
}

TEST(LinearCode, MatricesAgreeOnRandomCodes) {
  Random random(3);
  for (const Element q : {2, 3, 4, 9, 257, 65537}) {
    for (int trial = 0; trial < trials(15); ++trial) {
      const std::size_t n = 1 + random.below(q == 2 ? 140 : 20);
      const LinearCode code = awkward_code(random, gf(q), n, random.below(n + 2));
      expect_consistent(code, random);
      expect_consistent(detail::orthogonal_complement(code), random);
      expect_consistent(parity_check(vstack(code.generator_matrix(), code.generator_matrix())), random);
      EXPECT_EQ(detail::orthogonal_complement(code).generator_matrix(), code.parity_check_matrix());
    }
  }
}

TEST(LinearCode, DerivesMatricesByTheConventions) {
  EXPECT_EQ(generator(matrix("1012;0111", 3)).parity_check_matrix(), matrix("2210;1201", 3));
  EXPECT_EQ(parity_check(matrix("011100;101010;110001")).generator_matrix(), matrix("100011;010101;001110"));
  EXPECT_EQ(parity_check(matrix("0001111;0110011;1010101")).systematic_form().checks, (Positions{0, 1, 3}));
  EXPECT_EQ(parity_check(matrix("1010;0101")).systematic_form().checks, (Positions{2, 3}));
  EXPECT_EQ(parity_check(matrix("1111;0011")).systematic_form().information, (Positions{0, 2}));
  EXPECT_EQ(generator(matrix("1100;1100;0110;1010")).generator_matrix(), matrix("1100;0110"));
}

TEST(LinearCode, TellsDifferentCodesApart) {
  EXPECT_NE(generator(matrix("110")), generator(matrix("011")));
  EXPECT_NE(generator(matrix("11", 3)), generator(matrix("12", 3)));
  EXPECT_NE(generator(matrix("11", 3)), generator(matrix("11")));
}

TEST(LinearCode, IteratesOverEachCodewordOnce) {
  const LinearCode code = generator(matrix("1023;0117", 9));
  std::set<std::string> seen;
  for (auto at = codewords(code).begin(); at != Codewords::end(); ++at) {
    EXPECT_EQ(at.message(), Vector(gf(9), {seen.size() / 9, seen.size() % 9}));
    EXPECT_EQ(*at, code.encode(at.message()));
    seen.insert(to_string(*at));
  }
  EXPECT_EQ(seen.size(), 81U);
}

TEST(LinearCode, ALongCodeNeedsOnlyItsSmallMatrix) {
  Random random(4);
  const LinearCode code = parity_check(random.matrix(gf(2), 3, 1000000));
  const Vector message = random.vector(gf(2), code.dimension());
  EXPECT_EQ(code.message(code.encode(message)), message);
}

TEST(LinearCode, RefusesBadInput) {
  const LinearCode code = generator(matrix("101;011"));
  EXPECT_REFUSED(code.encode(word("101")), "3 symbols", "2");
  EXPECT_REFUSED(code.syndrome(word("101", 3)), "GF(2)", "GF(3)");
  EXPECT_REFUSED(code.message(word("100")), "not a codeword");
  EXPECT_REFUSED(code.message(matrix("101;100")), "row 1");
  EXPECT_REFUSED(generator(Matrix(gf(2), 0, 0)), "length");
  EXPECT_REFUSED(from_matrices(matrix("101;011"), matrix("110")), "not zero");
  EXPECT_REFUSED(from_matrices(matrix("101"), matrix("101")), "rank 1");
  EXPECT_REFUSED(from_systematic_form({{0}, {0}, matrix("1")}), "once");
}

TEST(LinearCode, RefusesASubclassThatIsNotLinear) {
  struct OddParity final : Code {
    FieldPtr field() const override { return gf(2); }
    std::size_t length() const override { return 2; }
    std::size_t dimension() const override { return 1; }
    Vector encode(const Vector& message) const override { return Vector(gf(2), {message[0], 1 - message[0]}); }
  };
  EXPECT_REFUSED(LinearCode(OddParity()), "not linear");
}

TEST(LinearCode, RefusesASmallSubclassWithOneWrongWord) {
  struct Flawed final : Code {
    explicit Flawed(Vector at) : flaw(std::move(at)) {}
    FieldPtr field() const override { return gf(3); }
    std::size_t length() const override { return 4; }
    std::size_t dimension() const override { return 3; }
    Vector encode(const Vector& u) const override { return Vector(gf(3), {u[0], u[1], u[2], u == flaw ? 1U : 0U}); }
    Vector flaw;
  };
  for (Element i = 0; i < 27; ++i) {
    EXPECT_REFUSED(LinearCode(Flawed(Vector(gf(3), {i % 3, i / 3 % 3, i / 9}))), "not linear");
  }
}

}  // namespace

}  // namespace fqcodes::test
