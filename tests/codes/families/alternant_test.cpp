#include <fqcodes/codes/constructions/constructions.hpp>
#include <fqcodes/codes/families/families.hpp>
#include <fqcodes/codes/formats/expression.hpp>
#include <fqcodes/codes/properties/properties.hpp>
#include <fqcodes/fields/detail/positions.hpp>

#include "support/knowledge.hpp"

namespace fqcodes::test {
namespace {

TEST(ReedSolomon, IsMdsAtEveryLength) {
  for (const Element q : {2, 3, 4, 5, 8, 9}) {
    for (std::size_t n = q > 5 ? q - 2 : 1; n <= q + 1; ++n) {
      for (std::size_t k = 0; k <= n; k += q > 5 ? 2 : 1) {
        const LinearCode code = reed_solomon(n, k, q, (n + k) % 3);
        expect_code(code, n, k, k == 0 ? 0 : n - k + 1);
        expect_true_knowledge(dual(code));
        EXPECT_EQ(knows_its_distance(code), k > 0);
      }
    }
  }
  EXPECT_REFUSED(reed_solomon(12, 4, 8), "at most 9", "GF(11)");
  EXPECT_REFUSED(reed_solomon(7, 8, 8), "k", "0 to 7");
}

TEST(ReedSolomon, IsABchCodeShortenedOrExtended) {
  EXPECT_EQ(reed_solomon(5, 2, 16, 3), bch(5, 4, 16, 3));
  EXPECT_EQ(reed_solomon(11, 7, 16, 0).generator_matrix(),
            shorten(bch(15, 5, 16, 0), {11, 12, 13, 14}).generator_matrix());
  EXPECT_EQ(reed_solomon(7, 3, 9, 2), shorten(bch(8, 5, 9, 2), {7}));
  EXPECT_EQ(reed_solomon(9, 3, 9), extend(reed_solomon(8, 3, 9)));
  EXPECT_EQ(puncture(reed_solomon(10, 6, 9), {9}), reed_solomon(9, 6, 9));
  EXPECT_EQ(reed_solomon(9, 2, 8).systematic_form().information, (Positions{0, 1}));
  EXPECT_EQ(reed_solomon(9, 7, 8).systematic_form().information, detail::position_range(0, 7));
}

TEST(ReedSolomon, LargeAndChosenFields) {
  for (const LinearCode& code : {reed_solomon(255, 223, 256), reed_solomon(20, 12, gf(256, "x^8+x^4+x^3+x+1"), 112),
                                 reed_solomon(30, 20, 65536), reed_solomon(13, 5, 576460752303423433)}) {
    expect_true_knowledge(code);
    EXPECT_TRUE(knows_its_distance(code) && knows_its_distance(dual(code)));
  }
}

TEST(Grs, EncodesByEvaluation) {
  Random random(4);
  for (int trial = 0; trial < trials(20); ++trial) {
    const FieldPtr field = gf(std::array{5, 8, 9, 11}[random.below(4)]);
    const std::size_t n = 1 + random.below(std::min<Element>(field->order(), 8));
    const std::size_t k = random.below(n + 1);
    const Positions order = random.permutation(field->order());
    const std::vector<Element> points(order.begin(), order.begin() + static_cast<std::ptrdiff_t>(n));
    const std::vector<Element> multipliers = random.vector_of_weight(field, n, n).symbols();
    const LinearCode code = grs(points, k, field, multipliers);
    expect_code(code, n, k, k == 0 ? 0 : n - k + 1);
    const Vector message = random.vector(field, k);
    for (std::size_t j = 0; j < n; ++j) {
      EXPECT_EQ(code.encode(message)[j],
                field->multiply(multipliers[j], Polynomial(field, message.symbols())(points[j])));
    }
  }
  EXPECT_REFUSED(grs({1, 2, 1}, 2, 5), "1 is repeated");
  EXPECT_REFUSED(grs({1, 2, 5}, 2, 5), "GF(5)");
  EXPECT_REFUSED(grs({1, 2, 3}, 2, 5, {1, 0, 1}), "index 1");
  EXPECT_REFUSED(grs({1, 2, 3}, 2, 5, {1, 1}), "multipliers");
  EXPECT_REFUSED(grs({1, 2, 3}, 4, 5), "0 to 3");
}

TEST(Alternant, IsTheWordsThatPassTheChecks) {
  const Extension extension(gf(4), gf(16));
  const Field& large = *extension.field();
  const std::vector<Element> points{0, 3, 7, 9, 12};
  const std::vector<Element> multipliers{5, 1, 14, 2, 8};
  const LinearCode code = alternant(points, 2, 16, 4, multipliers);
  expect_true_knowledge(code);
  EXPECT_EQ(words_of(code), words_where(gf(4), 5, [&](const Vector& candidate) {
              Element plain = 0;
              Element weighted = 0;
              for (std::size_t j = 0; j < 5; ++j) {
                const Element term = large.multiply(extension.embed(candidate[j]), multipliers[j]);
                plain = large.add(plain, term);
                weighted = large.add(weighted, large.multiply(term, points[j]));
              }
              return plain == 0 && weighted == 0;
            }));
  EXPECT_REFUSED(alternant(points, 2, 16, 8), "GF(8) is not a subfield");
}

// Whether the numerator of sum c_j / (x - points[j]) is a multiple of g.
bool passes_goppa_check(const Vector& candidate, const Polynomial& g, const std::vector<Element>& points) {
  Polynomial numerator(g.field());
  Polynomial denominator(g.field(), {1});
  for (std::size_t j = 0; j < points.size(); ++j) {
    const Polynomial linear(g.field(), {g.field()->negate(points[j]), 1});
    numerator = numerator * linear + candidate[j] * denominator;
    denominator = denominator * linear;
  }
  return (numerator % g).is_zero();
}

TEST(Goppa, MatchesItsDefinition) {
  const Polynomial binary = Polynomial::parse(gf(8), "x^2+x+1");
  const Polynomial ternary = Polynomial::parse(gf(9), "x^2");
  const std::vector<Element> all{0, 1, 2, 3, 4, 5, 6, 7};
  const std::vector<Element> some{8, 1, 2, 3, 4, 5};
  EXPECT_EQ(words_of(goppa(binary)),
            words_where(gf(2), 8, [&](const Vector& c) { return passes_goppa_check(c, binary, all); }));
  EXPECT_EQ(words_of(goppa(ternary, 3, some)),
            words_where(gf(3), 6, [&](const Vector& c) { return passes_goppa_check(c, ternary, some); }));
  expect_code(goppa(binary), 8, 2, 5);
  EXPECT_REFUSED(goppa(ternary, 3, {1, 0}), "0 is a root");
  EXPECT_REFUSED(goppa(Polynomial(gf(8))), "must not be 0");
}

TEST(Goppa, GainsChecksFromSquareFreeAndWildFactors) {
  for (const auto& [text, checks] :
       std::vector<std::pair<const char*, std::size_t>>{{"goppa('x^3+x+1', 32)", 6},
                                                        {"goppa('x^3+x^2', 32)", 4},
                                                        {"goppa('x^2', 27, 3)", 3},
                                                        {"goppa('x^3', 16, 4)", 4},
                                                        {"goppa('x', 16, 4)", 1},
                                                        {"goppa('x^2+x+3', gf(16, 'x^4+x^3+1'))", 4}}) {
    const LinearCode code = evaluate(text);
    expect_true_knowledge(code);
    EXPECT_EQ(code.structure().alternant->checks, checks) << text;
  }
}

}  // namespace
}  // namespace fqcodes::test
