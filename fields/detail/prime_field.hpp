#pragma once

#include <fqcodes/fields/detail/number_theory.hpp>
#include <fqcodes/fields/field.hpp>

namespace fqcodes::detail {

/// The integers modulo an odd prime.
class PrimeField final : public Field {
 public:
  explicit PrimeField(Element p) : Field(p) {}

  Element add(Element a, Element b) const override { return a + b < order() ? a + b : a + b - order(); }
  Element multiply(Element a, Element b) const override { return multiply_mod(a, b, order()); }
  Element negate(Element a) const override { return a == 0 ? 0 : order() - a; }

  void add_multiple(Row target, ConstRow source, Element factor) const override;
  void scale(Row row, Element factor) const override;
  Element dot(ConstRow a, ConstRow b) const override;
};

}  // namespace fqcodes::detail
