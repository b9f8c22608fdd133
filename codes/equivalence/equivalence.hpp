#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <fqcodes/codes/equivalence/isometry.hpp>
#include <fqcodes/fields/integer.hpp>

namespace fqcodes {

/// The maps that count. Over GF(2) all three are the same, and over a prime field the last two are.
enum class Equivalence {
  /// Positions are permuted.
  permutation,
  /// Each position is also multiplied by a non-zero element.
  monomial,
  /// One automorphism of the field is also applied to every symbol.
  semilinear,
};

[[nodiscard]] std::string to_string(Equivalence by);
/// The inverse of `to_string`. Throws `InvalidInput` for an unknown name.
[[nodiscard]] Equivalence parse_equivalence(std::string_view name);

/// A map that takes `a` to `b`, checked before it is returned, or nothing if there is none. Throws `InvalidInput` for
/// codes over different fields. Every function here throws `LimitReached` if the budget does not suffice.
[[nodiscard]] std::optional<Isometry> find_equivalence(const LinearCode& a, const LinearCode& b,
                                                       Equivalence by = Equivalence::monomial,
                                                       const Budget& budget = {});

/// Whether `find_equivalence` finds a map.
[[nodiscard]] bool equivalent(const LinearCode& a, const LinearCode& b, Equivalence by = Equivalence::monomial,
                              const Budget& budget = {});

struct AutomorphismGroup {
  Integer order;
  /// Each is checked to take the code to itself. The trivial group has none.
  std::vector<Isometry> generators;
};

/// The group of all maps of that kind that take the code to itself.
[[nodiscard]] AutomorphismGroup automorphisms(const LinearCode& code, Equivalence by = Equivalence::monomial,
                                              const Budget& budget = {});

struct CanonicalForm {
  /// Equal for two codes exactly when they are equivalent.
  LinearCode code;
  /// Takes the given code to `code`.
  Isometry map;
};

/// One representative of the code's class, for removing duplicates. Which one may change with the version of fqcodes
/// or of nauty, so compare only forms that one installation computed.
[[nodiscard]] CanonicalForm canonical_form(const LinearCode& code, Equivalence by = Equivalence::monomial,
                                           const Budget& budget = {});

}  // namespace fqcodes
