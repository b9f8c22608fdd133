#include <fqcodes/fields/extension.hpp>

#include "support/support.hpp"

namespace fqcodes::test {
namespace {

std::vector<Extension> sample_extensions() {
  const FieldPtr aes = gf(256, "x^8+x^4+x^3+x+1");
  return {{gf(2), gf(8)},           {gf(3), gf(81)},       {gf(4), gf(64)}, {gf(9), gf(729)}, {gf(7), gf(7)},
          {gf(16), gf(16)},         {gf(16), aes},         {gf(256), aes},  {aes, gf(65536)}, {gf(25), gf(625)},
          {gf(9, "x^2+1"), gf(81)}, {gf(512), gf(1 << 18)}};
}

TEST(Extension, EmbedsAsAFieldAndRestrictsBack) {
  Random random(1);
  for (const Extension& e : sample_extensions()) {
    const Field& small = *e.subfield();
    const Field& large = *e.field();
    for (int trial = 0; trial < trials(10); ++trial) {
      const Element a = random.below(small.order());
      const Element b = random.below(small.order());
      EXPECT_EQ(e.embed(small.add(a, b)), large.add(e.embed(a), e.embed(b)));
      EXPECT_EQ(e.embed(small.multiply(a, b)), large.multiply(e.embed(a), e.embed(b)));
      EXPECT_EQ(e.restrict(e.embed(a)), a);
      const Element c = random.below(large.order());
      EXPECT_EQ(e.restrict(c).has_value(), large.power(c, small.order()) == c);
    }
  }
}

TEST(Extension, CoordinatesTraceAndMinimalPolynomialAgree) {
  Random random(2);
  for (const Extension& e : sample_extensions()) {
    const Field& large = *e.field();
    const Element a = random.below(large.order());
    std::vector<Element> coordinates = e.coordinates(a);
    for (Element& coordinate : coordinates) coordinate = e.embed(coordinate);
    EXPECT_EQ(Polynomial(e.field(), coordinates)(large.characteristic() % large.order()), a);

    const Polynomial minimal = e.minimal_polynomial(large.primitive_element());
    ASSERT_EQ(minimal.degree(), static_cast<std::ptrdiff_t>(e.degree()));
    EXPECT_TRUE(is_irreducible(minimal));
    EXPECT_EQ(e.trace(large.primitive_element()), e.subfield()->negate(minimal[e.degree() - 1]));
  }
}

TEST(Extension, FollowsConwayAndRefusesOtherFields) {
  EXPECT_EQ(Extension(gf(4), gf(16)).embed(2), gf(16)->power(2, 5));
  EXPECT_EQ(Extension(gf(9), gf(81)).embed(3), gf(81)->power(3, 10));
  EXPECT_REFUSED(Extension(gf(8), gf(16)), "GF(8)", "2, 4, 16");
  EXPECT_REFUSED(Extension(gf(3), gf(16)), "GF(3)");
}

}  // namespace
}  // namespace fqcodes::test
