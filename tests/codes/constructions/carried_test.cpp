#include <fqcodes/codes/constructions/constructions.hpp>
#include <fqcodes/codes/families/families.hpp>
#include <fqcodes/codes/formats/expression.hpp>
#include <fqcodes/codes/properties/properties.hpp>

#include "support/knowledge.hpp"

namespace fqcodes::test {
namespace {

std::vector<LinearCode> seed_codes(Element q) {
  const std::size_t n = q == 2 ? 7 : q == 3 ? 4 : q == 4 ? 5 : 4;
  std::vector<LinearCode> codes = cyclic_codes(n, q);
  codes.push_back(hamming(q == 2 ? 3 : 2, q));
  codes.push_back(reed_muller(1, q == 2 ? 3 : 1, q));
  codes.push_back(reed_solomon(q + 1, 2, q));
  codes.push_back(lexicode(n, 3, q));
  if (q == 3) codes.push_back(evaluate("constacyclic(4, 'x^2+x+2', 2, 3)"));
  if (q == 4) codes.push_back(evaluate("constacyclic(5, 'x+3', 2, 4)"));
  if (q == 9) codes.push_back(evaluate("constacyclic(4, 'x+3', 2, 9)"));
  return codes;
}

LinearCode random_construction(const LinearCode& a, const LinearCode& b, Random& random) {
  const Positions order = random.permutation(a.length());
  const Positions some = random.below(2) == 0 ? Positions{a.length() - 1} : Positions{order.front(), order.back()};
  const Element p = a.field()->characteristic();
  const std::vector<std::function<LinearCode()>> choices{
      [&] { return dual(a); },
      [&] { return hermitian_dual(a); },
      [&] { return extend(a); },
      [&] { return puncture(a, some); },
      [&] { return shorten(a, some); },
      [&] { return permute(a, order); },
      [&] { return augment(a); },
      [&] { return augment(a, random.matrix(a.field(), 1, a.length())); },
      [&] { return expurgate(a); },
      [&] { return lengthen(a); },
      [&] { return subcode(a, random.below(a.dimension() + 1)); },
      [&] { return residual(a, a.encode(random.vector(a.field(), a.dimension()))); },
      [&] { return construction_y1(a, dual(a).encode(random.vector(a.field(), a.redundancy()))); },
      [&] { return direct_sum(a, b); },
      [&] { return plotkin(a, b); },
      [&] { return product(a, b.length() <= 4 ? b : single_parity_check(3, a.field())); },
      [&] { return concatenate(a, single_parity_check(a.field()->degree() + 1, p)); },
      [&] { return juxtapose(a, subcode(b, a.dimension())); },
      [&] { return construction_x(a, expurgate(a), repetition(2, a.field())); },
      [&] { return subfield_subcode(a, p); },
      [&] { return trace_code(a, p); },
      [&] { return intersection(a, b); },
      [&] { return span(a, b); },
      [&] { return hull(a); },
      [&] { return schur_product(a, b); },
  };
  return choices[random.below(choices.size())]();
}

TEST(CarriedStructure, StaysTrueAlongRandomChainsOfConstructions) {
  for (const Element q : {2, 3, 4, 9}) {
    Random random(q);
    std::vector<LinearCode> pool = seed_codes(q);
    const std::size_t seeds = pool.size();
    const auto draw = [&] { return pool[random.below(random.below(2) == 0 ? seeds : pool.size())]; };
    for (int made = 0; made < trials(150) && !HasFailure();) {
      const LinearCode a = draw();
      const LinearCode b = draw();
      std::optional<LinearCode> result;
      try {
        result = random_construction(a, b, random);
      } catch (const InvalidInput&) {
        continue;  // The operands do not suit this construction.
      }
      ++made;
      EXPECT_FALSE(result->structure().expression.empty());
      expect_true_knowledge(*result);
      const bool small = result->length() <= 9 && result->structure().expression.size() < 150;
      if (small && result->dimension() > 0 && result->field()->order() == q) pool.push_back(*result);
    }
  }
}

TEST(CarriedStructure, SettlesTheDistanceWhereATheoremDoes) {
  for (const char* text :
       {"extend(hamming(6))", "dual(reed_muller(2, 7))", "product(golay(24), hamming(4))",
        "shorten(hamming(7), range(9))", "plotkin(reed_muller(2, 5), reed_muller(1, 5))",
        "direct_sum(golay(23), repetition(9))", "expurgate(golay(23))", "puncture(reed_solomon(65, 40, 64), [3, 64])",
        "concatenate(reed_solomon(15, 7, 16), simplex(4))", "hermitian_dual(grs(range(20), 8, 25))",
        "extend(bch(255, 31))", "residual(golay(24))"}) {
    EXPECT_TRUE(knows_its_distance(evaluate(text))) << text;
  }
}

TEST(CarriedStructure, CyclicAndAlternantCodesStaySo) {
  for (const char* text :
       {"dual(bch(15, 5))", "hull(bch(15, 3))", "expurgate(bch(13, 3, 3))", "augment(dual(bch(15, 5)))",
        "span(cyclic(15, zeros=[1, 3]), cyclic(15, zeros=[1, 7]))", "hermitian_dual(bch(15, 3, 4))",
        "subfield_subcode(reed_solomon(15, 10, 16), 4)", "trace_code(reed_solomon(15, 2, 16), 2)",
        "puncture(golay(24), [23])", "schur_product(reed_solomon(8, 2, 9), reed_solomon(8, 3, 9))"}) {
    EXPECT_TRUE(evaluate(text).structure().cyclic) << text;
    expect_true_knowledge(evaluate(text));
  }
  for (const char* text :
       {"shorten(bch(31, 7), [2, 9])", "puncture(goppa('x^3+x+1', 32), [0])", "dual(grs(range(7), 3, 9))",
        "subfield_subcode(reed_solomon(17, 14, 16), 4)", "subcode(bch(15, 5), 3)"}) {
    EXPECT_TRUE(evaluate(text).structure().alternant) << text;
    expect_true_knowledge(evaluate(text));
  }
}

}  // namespace
}  // namespace fqcodes::test
