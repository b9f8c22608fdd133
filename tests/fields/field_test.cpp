#include <NTL/ZZ_pE.h>

#include <fqcodes/fields/detail/checks.hpp>
#include <fqcodes/fields/detail/modulus.hpp>

#include "support/support.hpp"

namespace fqcodes::test {
namespace {

std::vector<FieldPtr> fields_of_every_kind() {
  std::vector<FieldPtr> fields{gf(256, "x^8+x^4+x^3+x+1"), gf(9, "2x^2+2"), gf(1U << 17), gf(177147)};
  for (const Element q : {2, 3, 4, 7, 8, 9, 25, 27, 243, 251, 256, 257, 1024, 2187, 65521, 65536, 65537}) {
    fields.push_back(gf(q));
  }
  fields.push_back(gf(576460752303423433));
  fields.push_back(gf(Element{1} << 59, detail::first_irreducible(2, 59)));
  fields.push_back(gf(Element{1000003} * 1000003, detail::first_irreducible(1000003, 2)));
  return fields;
}

NTL::ZZ_pX reference_polynomial(const std::vector<Element>& coefficients) {
  NTL::ZZ_pX result;
  for (std::size_t i = 0; i < coefficients.size(); ++i) {
    NTL::SetCoeff(result, static_cast<long>(i), static_cast<long>(coefficients[i]));
  }
  return result;
}

TEST(Field, ArithmeticMatchesNtl) {
  Random random(1);
  for (const FieldPtr& field : fields_of_every_kind()) {
    SCOPED_TRACE(field->name());
    const NTL::ZZ_pPush prime(NTL::ZZ(static_cast<long>(field->characteristic())));
    const NTL::ZZ_pEPush extension(reference_polynomial(field->modulus()));
    const auto reference = [&](Element a) {
      EXPECT_LT(a, field->order());
      return NTL::conv<NTL::ZZ_pE>(
          reference_polynomial(detail::to_digits(a, field->characteristic(), field->degree())));
    };
    for (int trial = 0; trial < trials(100); ++trial) {
      const Element a = trial == 0 ? 0 : random.below(field->order());
      const Element b = 1 + random.below(field->order() - 1);
      ASSERT_TRUE(reference(field->add(a, b)) == reference(a) + reference(b));
      ASSERT_TRUE(reference(field->subtract(a, b)) == reference(a) - reference(b));
      ASSERT_TRUE(reference(field->multiply(a, b)) == reference(a) * reference(b));
      ASSERT_TRUE(reference(field->divide(a, b)) == reference(a) / reference(b));
      ASSERT_TRUE(reference(field->power(a, trial)) == NTL::power(reference(a), trial));
      ASSERT_EQ(field->add(b, field->negate(b)), 0U);
    }
    EXPECT_EQ(field->multiplicative_order(field->primitive_element()), field->order() - 1);
    EXPECT_REFUSED(field->inverse(0), "zero");
  }
}

TEST(Field, InstancesAreShared) {
  EXPECT_EQ(gf(8), gf(8, "x^3+x+1"));
  EXPECT_EQ(gf(5), gf(5, "x+3"));
  EXPECT_NE(*gf(8), *gf(8, "x^3+x^2+1"));
  EXPECT_EQ(gf(256, "x^8+x^4+x^3+x+1")->primitive_element(), 3U);
}

TEST(Field, RefusesWhatIsNoField) {
  EXPECT_REFUSED(gf(6), "6", "prime power", "5 and 7");
  EXPECT_REFUSED(gf(0), "prime power");
  EXPECT_REFUSED(gf(1), "prime power");
  EXPECT_REFUSED(gf(Element{1} << 60), "2^60");
  EXPECT_REFUSED(gf(4, "x^2+1"), "reducible", "x + 1");
  EXPECT_REFUSED(gf(8, "x^2+x+1"), "degree 3");
  EXPECT_REFUSED(gf(4, "x^2+2x+1"), "2 is not an element of GF(2)");
  EXPECT_REFUSED(detail::require_same_field(*gf(8), *gf(8, "x^3+x^2+1"), "this"), "x^3 + x + 1", "x^3 + x^2 + 1");
}

TEST(Field, IntegersAreNeverReduced) {
  EXPECT_EQ(gf(5)->from_integer(-1), 4U);
  EXPECT_EQ(gf(5)->from_integer(-4), 1U);
  EXPECT_REFUSED(gf(5)->from_integer(-5), "-5", "GF(5)");
  EXPECT_REFUSED(gf(5)->from_integer(5), "5", "GF(5)");
  EXPECT_REFUSED(gf(9)->from_integer(-1), "-1", "GF(9)");
}

TEST(Field, RefusesASubclassThatIsNoField) {
  struct IntegersModuloFour final : Field {
    IntegersModuloFour() : Field(4) {}
    Element add(Element a, Element b) const override { return (a + b) % 4; }
    Element multiply(Element a, Element b) const override { return a * b % 4; }
  };
  EXPECT_THROW(Vector(std::make_shared<IntegersModuloFour>(), 3), InvalidInput);
}

TEST(NumberTheory, FactorsHardNumbers) {
  EXPECT_EQ(detail::prime_divisors(Element{1000003} * 1000003 * 41), (std::vector<Element>{41, 1000003}));
  EXPECT_EQ(detail::prime_divisors((Element{1} << 59) - 1), (std::vector<Element>{179951, 3203431780337}));
  EXPECT_FALSE(detail::is_prime(3825123056546413051));  // a strong pseudoprime to the first nine prime bases
}

}  // namespace
}  // namespace fqcodes::test
