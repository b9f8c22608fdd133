// The parts of a `Structure` that algebraic decoders use.
#pragma once

#include <fqcodes/codes/structure.hpp>
#include <fqcodes/fields/extension.hpp>

namespace fqcodes {

/// The roots of a generator polynomial, as powers of one element of the splitting field.
struct CyclicZeros {
  Extension extension;
  /// An element of order n in `extension.field()`.
  Element root;
  /// Every i below n for which root^i is a zero, ascending.
  Positions exponents;
};

/// The code is the multiples of `generator` modulo x^n - `constant`. Symbol i is the coefficient of x^i.
struct CyclicStructure {
  /// Monic, and a divisor of x^n - `constant`.
  Polynomial generator;
  Element constant = 1;
  /// Set only if the constant is 1, n is prime to q, and the splitting field is below 2^60.
  std::optional<CyclicZeros> zeros = std::nullopt;
};

/// Every codeword c, embedded in `extension.field()`, has sum_j c_j * multipliers[j] * points[j]^i = 0 for each i below
/// `checks`, with 0^0 = 1. So d > `checks`. The code may be smaller than the set of all such words: a decoder must test
/// that its result is a codeword. If the extension has degree 1 and `checks` is n - k, it is a GRS code.
struct AlternantStructure {
  Extension extension;
  /// One for each position. They are distinct, apart from the unused entry at `infinity`, and one may be 0.
  std::vector<Element> points;
  /// One for each position, none of them 0.
  std::vector<Element> multipliers;
  std::size_t checks;
  /// The position, if any, whose point is infinity: it adds c_j * multipliers[j] to the last check and to no other.
  std::optional<std::size_t> infinity = std::nullopt;
};

/// The values of the polynomials of degree at most `order` in that many `variables`. At position j, variable i is the
/// digit of q^i in j.
struct ReedMullerStructure {
  std::size_t order;
  std::size_t variables;
};

}  // namespace fqcodes
