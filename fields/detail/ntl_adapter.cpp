#include <fqcodes/fields/detail/ntl_adapter.hpp>

#include <NTL/GF2EXFactoring.h>
#include <NTL/GF2XFactoring.h>
#include <NTL/lzz_pEXFactoring.h>
#include <NTL/lzz_pXFactoring.h>

#include <fqcodes/fields/detail/number_theory.hpp>

namespace fqcodes::detail {
namespace {

// to_ntl and from_ntl carry one element across, under the installed modulus.

void to_ntl(NTL::GF2& out, Element a) { out = static_cast<long>(a); }
void to_ntl(NTL::zz_p& out, Element a) { out = static_cast<long>(a); }
void to_ntl(NTL::GF2X& out, Element a) {
  out.xrep.SetLength(1);
  out.xrep[0] = a;
  out.normalize();
}
void to_ntl(NTL::zz_pX& out, Element a) {
  const auto p = static_cast<Element>(NTL::zz_p::modulus());
  NTL::clear(out);
  for (long i = 0; a != 0; ++i, a /= p) NTL::SetCoeff(out, i, static_cast<long>(a % p));
}
void to_ntl(NTL::GF2E& out, Element a) { to_ntl(out.LoopHole(), a); }
void to_ntl(NTL::zz_pE& out, Element a) { to_ntl(out.LoopHole(), a); }

Element from_ntl(NTL::GF2 a) { return static_cast<Element>(NTL::rep(a)); }
Element from_ntl(const NTL::zz_p& a) { return static_cast<Element>(NTL::rep(a)); }
Element from_ntl(const NTL::GF2X& a) { return NTL::IsZero(a) ? 0 : a.xrep[0]; }
Element from_ntl(const NTL::zz_pX& a) {
  Element value = 0;
  for (long i = NTL::deg(a); i >= 0; --i) value = value * static_cast<Element>(NTL::zz_p::modulus()) + from_ntl(a[i]);
  return value;
}
Element from_ntl(const NTL::GF2E& a) { return from_ntl(NTL::rep(a)); }
Element from_ntl(const NTL::zz_pE& a) { return from_ntl(NTL::rep(a)); }

template <typename NtlPolynomial>
NtlPolynomial ntl_polynomial(const std::vector<Element>& coefficients) {
  NtlPolynomial result;
  typename NtlPolynomial::coeff_type coefficient;
  for (std::size_t i = coefficients.size(); i-- > 0;) {
    to_ntl(coefficient, coefficients[i]);
    NTL::SetCoeff(result, static_cast<long>(i), coefficient);
  }
  return result;
}

// Calls `use` with the polynomial in NTL's fastest type for its field.
template <typename Use>
auto with_ntl_polynomial(const Polynomial& polynomial, const Use& use) {
  const Field& field = *polynomial.field();
  const auto& coefficients = polynomial.coefficients();
  if (field.order() == 2) return use(ntl_polynomial<NTL::GF2X>(coefficients));
  if (field.characteristic() == 2) {
    const NTL::GF2EPush extension(ntl_polynomial<NTL::GF2X>(field.modulus()));
    return use(ntl_polynomial<NTL::GF2EX>(coefficients));
  }
  const NTL::zz_pPush prime(static_cast<long>(field.characteristic()));
  if (field.degree() == 1) return use(ntl_polynomial<NTL::zz_pX>(coefficients));
  const NTL::zz_pEPush extension(ntl_polynomial<NTL::zz_pX>(field.modulus()));
  return use(ntl_polynomial<NTL::zz_pEX>(coefficients));
}

template <typename NtlPolynomial, typename NtlModulus>
Element ntl_product(Element a, Element b, const NtlModulus& modulus) {
  thread_local NtlPolynomial left;
  thread_local NtlPolynomial right;
  to_ntl(left, a);
  to_ntl(right, b);
  NTL::MulMod(left, left, right, modulus);
  return from_ntl(left);
}

class NtlBinaryField final : public Field {
 public:
  NtlBinaryField(Element q, const std::vector<Element>& modulus)
      : Field(q), ntl_modulus_(ntl_polynomial<NTL::GF2X>(modulus)) {}

  Element add(Element a, Element b) const override { return a ^ b; }
  Element negate(Element a) const override { return a; }
  Element multiply(Element a, Element b) const override { return ntl_product<NTL::GF2X>(a, b, ntl_modulus_); }

 private:
  NTL::GF2XModulus ntl_modulus_;
};

class NtlOddField final : public Field {
 public:
  NtlOddField(Element q, const std::vector<Element>& modulus)
      : Field(q), context_(static_cast<long>(characteristic())) {
    const NTL::zz_pPush prime(context_);
    NTL::build(ntl_modulus_, ntl_polynomial<NTL::zz_pX>(modulus));
  }

  Element add(Element a, Element b) const override { return add_digits(a, b, characteristic()); }
  Element multiply(Element a, Element b) const override {
    const NTL::zz_pPush prime(context_);
    return ntl_product<NTL::zz_pX>(a, b, ntl_modulus_);
  }

 private:
  NTL::zz_pContext context_;
  NTL::zz_pXModulus ntl_modulus_;
};

}  // namespace

FieldPtr make_ntl_field(Element q, const std::vector<Element>& modulus) {
  if (q % 2 == 0) return std::make_shared<NtlBinaryField>(q, modulus);
  return std::make_shared<NtlOddField>(q, modulus);
}

bool ntl_is_irreducible(const Polynomial& monic) {
  return with_ntl_polynomial(monic, [](const auto& polynomial) { return NTL::IterIrredTest(polynomial) != 0; });
}

std::vector<PolynomialFactor> ntl_factor(const Polynomial& monic) {
  return with_ntl_polynomial(monic, [&](const auto& polynomial) {
    std::vector<PolynomialFactor> factors;
    for (const auto& found : NTL::CanZass(polynomial)) {
      std::vector<Element> coefficients;
      for (long i = 0; i <= NTL::deg(found.a); ++i) coefficients.push_back(from_ntl(NTL::coeff(found.a, i)));
      factors.push_back({Polynomial(monic.field(), std::move(coefficients)), static_cast<std::size_t>(found.b)});
    }
    return factors;
  });
}

}  // namespace fqcodes::detail
