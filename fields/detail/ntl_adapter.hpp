// The library's only door to NTL. NTL keeps its modulus per thread and aborts on bad input, so every function here
// installs the modulus for the length of the call, restores the caller's, and takes arguments that are already checked.
#pragma once

#include <vector>

#include <fqcodes/fields/polynomial.hpp>

namespace fqcodes::detail {

/// An extension field of any size. `modulus` is monic and irreducible.
[[nodiscard]] FieldPtr make_ntl_field(Element q, const std::vector<Element>& modulus);

/// For a monic polynomial of positive degree.
[[nodiscard]] bool ntl_is_irreducible(const Polynomial& monic);
/// The same, with the factors in no particular order.
[[nodiscard]] std::vector<PolynomialFactor> ntl_factor(const Polynomial& monic);

}  // namespace fqcodes::detail
