#pragma once

#include <optional>
#include <string>
#include <vector>

#include <fqcodes/fields/vector.hpp>

namespace fqcodes {

/// What a family or a construction has proven about a code. The default says nothing.
struct Structure {
  /// An expression that rebuilds the code with the same matrices, such as "bch(31, 9)". Empty if there is none.
  std::string expression;
  /// A proven lower bound on the minimum distance.
  std::size_t distance_lower = 1;
  /// A non-zero codeword, whose weight is an upper bound on the minimum distance.
  std::optional<Vector> light_word;
  /// The permutation parts of some monomial or semilinear automorphisms: symbol i moves to position `symmetry[i]`.
  std::vector<Positions> symmetries;
};

}  // namespace fqcodes
