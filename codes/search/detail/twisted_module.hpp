#pragma once

#include <optional>
#include <vector>

#include <fqcodes/codes/linear_code.hpp>
#include <fqcodes/fields/detail/random.hpp>
#include <fqcodes/fields/polynomial.hpp>

namespace fqcodes::detail {

/// The greatest length at which quasi-twisted codes are searched.
inline constexpr std::size_t longest_twisted_code = 1024;

/// Words of `blocks` blocks, each a polynomial modulo x^m - `constant`. One block gives the constacyclic codes, and
/// m = 1 every code.
struct TwistedShape {
  std::size_t m;
  std::size_t blocks;
  Element constant;

  [[nodiscard]] std::size_t length() const { return m * blocks; }
  /// x^m - `constant`.
  [[nodiscard]] Polynomial modulus(const FieldPtr& field) const;
  /// The rows `word`, x * `word`, x^2 * `word` and so on, for a word of any number of blocks.
  [[nodiscard]] Matrix shifts(const Vector& word, std::size_t count) const;
  /// The code that the rows of `words` and their shifts span.
  [[nodiscard]] LinearCode code(const Matrix& words, const Budget& budget) const;
};

/// One generator of a quasi-twisted code. Each of its blocks lies in the constacyclic code of the check polynomial,
/// which is called degenerate if it is a proper divisor of the modulus.
struct TwistedGenerator {
  Polynomial check;
  /// The rows g, xg, x^2 g, ... of that code, where g is the modulus over `check`.
  Matrix basis;

  [[nodiscard]] std::size_t dimension() const { return basis.rows(); }
};

/// Random generators, no more than the blocks, whose dimensions descend and sum to `dimension`. None if the draw found
/// no such divisors among `factors`, which are those of the modulus.
[[nodiscard]] std::vector<TwistedGenerator> draw_generators(const TwistedShape& shape,
                                                            const std::vector<PolynomialFactor>& factors,
                                                            std::size_t dimension, Random& random);

}  // namespace fqcodes::detail
