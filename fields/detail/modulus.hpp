#pragma once

#include <string>
#include <vector>

#include <fqcodes/fields/detail/number_theory.hpp>
#include <fqcodes/fields/field.hpp>

namespace fqcodes::detail {

/// Every field has fewer elements.
inline constexpr Element field_order_limit = Element{1} << 60;

/// The largest extension field that has a default modulus.
inline constexpr Element max_conway_order = Element{1} << 20;

/// The p and m of a supported field order. Throws `InvalidInput` for any other number.
PrimePower require_field_order(Element order);

/// The monic form of a modulus for GF(order). Throws `InvalidInput` unless it has the right degree and is irreducible.
[[nodiscard]] std::vector<Element> checked_modulus(Element order, const std::vector<Element>& modulus);

/// The modulus that a field's arithmetic uses. Throws `InvalidInput` if samples show that it has none.
[[nodiscard]] std::vector<Element> derive_modulus(const Field& field);

/// An irreducible polynomial of that degree over GF(p) with small lower terms.
[[nodiscard]] std::vector<Element> first_irreducible(Element p, unsigned degree);

/// The product of two elements by long multiplication and division.
[[nodiscard]] Element multiply_modulo(Element a, Element b, Element p, const std::vector<Element>& modulus);

[[nodiscard]] std::string modulus_text(Element p, const std::vector<Element>& modulus);

/// Whether the field has the Conway modulus, or is prime.
[[nodiscard]] bool has_default_modulus(const Field& field);

}  // namespace fqcodes::detail
