#include <fqcodes/codes/constructions/constructions.hpp>
#include <fqcodes/codes/families/families.hpp>
#include <fqcodes/codes/formats/expression.hpp>
#include <fqcodes/codes/properties/properties.hpp>

#include "support/knowledge.hpp"

namespace fqcodes::test {
namespace {

Polynomial over(Element q, std::string_view text) { return Polynomial::parse(gf(q), text); }

TEST(Cyclic, IsTheMultiplesOfItsPolynomial) {
  const Polynomial g = over(3, "2x^2+x+1");
  EXPECT_EQ(words_of(constacyclic(4, g, 2)), words_where(gf(3), 4, [&](const Vector& candidate) {
              return (Polynomial(gf(3), candidate.symbols()) % g).is_zero();
            }));
  EXPECT_EQ(cyclic(7, over(2, "x^3+x+1")).encode(word("1000")), word("1101000"));
  EXPECT_EQ(cyclic(7, {1}), cyclic(7, over(2, "x^3+x+1")));
  EXPECT_EQ(cyclic(7, {3, 5}), cyclic(7, over(2, "x^3+x^2+1")));
  EXPECT_REFUSED(cyclic(8, over(2, "x^3+x+1")), "does not divide", "(x + 1)^8", "7 and 14");
  EXPECT_REFUSED(cyclic(7, over(2, "x")), "does not divide");
  EXPECT_REFUSED(cyclic(7, over(2, "0")), "does not divide");
  EXPECT_REFUSED(cyclic(2, over(2, "x^3+x+1")), "does not divide", "7");
  EXPECT_REFUSED(cyclic(8, {1}), "prime to", "7 and 9");
  EXPECT_REFUSED(cyclic(7, {7}), "exponent 7");
  EXPECT_REFUSED(constacyclic(4, g, 0), "constant");
}

TEST(Cyclic, EveryCodeOfALengthKnowsOnlyTruths) {
  for (const auto& [n, q, count] : std::vector<std::array<std::size_t, 3>>{{1, 2, 2},
                                                                           {3, 2, 4},
                                                                           {7, 2, 8},
                                                                           {12, 2, 25},
                                                                           {15, 2, 32},
                                                                           {17, 2, 8},
                                                                           {2, 3, 4},
                                                                           {6, 3, 16},
                                                                           {8, 3, 32},
                                                                           {3, 4, 8},
                                                                           {5, 4, 8},
                                                                           {4, 5, 16},
                                                                           {11, 5, 8},
                                                                           {5, 9, 8}}) {
    const std::vector<LinearCode> all = cyclic_codes(n, q);
    std::set<std::string> distinct;
    for (const LinearCode& code : all) {
      distinct.insert(code.structure().expression);
      expect_true_knowledge(code);
      expect_true_knowledge(extend(code));
      expect_true_knowledge(dual(code));
      EXPECT_TRUE(dual(code).structure().cyclic);
      EXPECT_EQ(generator_polynomial(generator(code.generator_matrix())), code.structure().cyclic->generator);
    }
    EXPECT_EQ(all.size(), count);
    EXPECT_EQ(distinct.size(), count);
  }
  EXPECT_EQ(cyclic_codes(15, 2, 7).size(), 3U);
  EXPECT_TRUE(cyclic_codes(7, 2, 2).empty());
  EXPECT_THROW(static_cast<void>(cyclic_codes(1023)), LimitReached);
}

TEST(Constacyclic, RandomDivisorsKnowOnlyTruths) {
  Random random(3);
  for (int trial = 0; trial < trials(40); ++trial) {
    const FieldPtr field = gf(std::array{3, 4, 5, 7, 9}[random.below(5)]);
    const std::size_t n = 1 + random.below(10);
    const Element constant = 2 + random.below(field->order() - 2);
    Polynomial g(field, {1});
    for (const auto& [part, multiplicity] : factor(Polynomial::monomial(field, n) - Polynomial(field, {constant}))) {
      for (std::size_t e = random.below(multiplicity + 1); e > 0; --e) g = g * part;
    }
    const LinearCode code = constacyclic(n, g, constant);
    expect_true_knowledge(code);
    expect_true_knowledge(dual(code));
  }
  EXPECT_EQ(constacyclic(4, over(3, "x^2+x+2"), 2).structure().distance_lower, 3U);
}

TEST(QuasiTwisted, RowsAreShiftsOfThePolynomials) {
  const LinearCode twisted = quasi_twisted(3, {{over(3, "1"), over(3, "x^3+x+1")}}, 2);
  EXPECT_EQ(twisted.generator_matrix(), matrix("100010;010001;001200", 3));
  expect_true_knowledge(twisted);
  const LinearCode blocks = quasi_cyclic(3, {{over(2, "x+1"), over(2, "0")}, {over(2, "0"), over(2, "x^2+x+1")}});
  EXPECT_EQ(blocks.generator_matrix(), matrix("110000;011000;000111"));
  expect_true_knowledge(blocks);
  EXPECT_TRUE(quasi_cyclic(7, {{over(2, "x^4+x^2+x")}}).structure().cyclic);
  EXPECT_REFUSED(quasi_cyclic(3, {}), "empty");
  EXPECT_REFUSED(quasi_cyclic(3, {{over(2, "1"), over(3, "1")}}), "GF(3)");
}

TEST(Bch, HasItsZerosAndKeepsTheDesignedDistanceABound) {
  EXPECT_EQ(generator_polynomial(bch(15, 5)), over(2, "x^8+x^7+x^6+x^4+1"));
  expect_code(bch(31, 9), 31, 11, 11);
  expect_code(bch(23, 5), 23, 12, 7);
  expect_code(bch(21, 5), 21, 12, 5);
  expect_code(bch(26, 5, 3), 26, 17, 5);
  expect_code(bch(15, 5, 4), 15, 9, 5);
  expect_code(bch(24, 4, 5), 24, 18, 4);
  expect_code(bch(15, 4, 2, 0), 15, 10, 4);
  expect_code(bch(7, 1), 7, 7, 1);
  expect_code(bch(7, 7, 2, 0), 7, 0, 0);
  expect_true_knowledge(bch(10, 4, gf(9, "x^2+1"), 13));
  EXPECT_EQ(bch(63, 4, 4, 3).structure().cyclic->zeros->exponents, (Positions{1, 3, 4, 5, 12, 16, 17, 20, 48}));
  EXPECT_TRUE(knows_its_distance(bch(1023, 31)) && knows_its_distance(bch(255, 17)));
  EXPECT_REFUSED(bch(16, 3), "15 and 17");
  EXPECT_REFUSED(bch(15, 16), "delta", "1 to 15");
}

TEST(Bch, HasTheGeneratorPolynomialsOfGuava) {
  EXPECT_EQ(generator_polynomial(bch(63, 7)), over(2, "x^18+x^17+x^14+x^13+x^9+x^7+x^5+x^3+1"));
  EXPECT_EQ(generator_polynomial(bch(21, 5)), over(2, "x^9+x^8+x^5+x^4+x^2+x+1"));
  EXPECT_EQ(generator_polynomial(bch(26, 5, 3)), over(3, "x^9-x^8+x^7+x^6+x^5-x^4-x^3-x^2+x+1"));
  EXPECT_EQ(generator_polynomial(bch(15, 5, 4)), over(4, "x^6+3x^5+x^4+x^3+2x^2+2x+1"));
  EXPECT_EQ(generator_polynomial(bch(20, 4, 9)), over(9, "x^6+3x^5+3x^4+8x^2+4x+1"));
  EXPECT_EQ(generator_polynomial(quadratic_residue(17)), over(2, "x^8+x^7+x^6+x^4+x^2+x+1"));
}

TEST(Bch, ExtendedPrimitiveCodesAreAffineInvariant) {
  for (const LinearCode& code : {bch(31, 7), bch(26, 4, 3), bch(15, 4, 4), reed_solomon(7, 3, 8)}) {
    const LinearCode extended = extend(code);
    expect_true_knowledge(extended);
    EXPECT_TRUE(is_transitive(extended));
    EXPECT_EQ(extended.structure().alternant->checks, code.structure().alternant->checks + 1);
  }
}

TEST(QuadraticResidue, HasThePublishedParametersAndPsl2) {
  for (const auto& [n, q, d] : std::vector<std::array<std::size_t, 3>>{
           {7, 2, 3}, {17, 2, 5}, {31, 2, 7}, {13, 3, 5}, {23, 3, 8}, {3, 4, 2}, {13, 4, 5}, {11, 5, 5}, {7, 9, 4}}) {
    const LinearCode code = quadratic_residue(n, q);
    expect_code(code, n, (n + 1) / 2, d);
    expect_code(extend(code), n + 1, (n + 1) / 2, d + 1);
    EXPECT_TRUE(is_transitive(extend(code)));
  }
  EXPECT_EQ(quadratic_residue(7).structure().cyclic->zeros->exponents, (Positions{1, 2, 4}));
  EXPECT_REFUSED(quadratic_residue(19), "square modulo 19", "17 and 23");
  EXPECT_REFUSED(quadratic_residue(49), "odd prime", "47 and 71");
  EXPECT_REFUSED(quadratic_residue(3, 3), "11");
}

TEST(QuadraticResidue, SplittingFieldsOfAnySize) {
  // GF(2^51), GF(2^83) and GF(3^41).
  for (const LinearCode& code : {quadratic_residue(103), quadratic_residue(167), quadratic_residue(83, 3)}) {
    expect_true_knowledge(code);
    EXPECT_TRUE(is_self_dual(extend(code)) && is_transitive(extend(code)));
  }
  EXPECT_EQ(intersection(cyclic(167, {1}), cyclic(167, {166})), repetition(167));
  // The order of 2 modulo 203 = 7 * 29 is 84, and the powers of a have the orders 1, 7, 29 and 203.
  EXPECT_EQ(cyclic(203, {0, 29, 7, 1}).redundancy(), 1U + 3 + 28 + 84);
  EXPECT_EQ(cyclic(203, {29}).structure().distance_lower, 2U);
}

}  // namespace
}  // namespace fqcodes::test
