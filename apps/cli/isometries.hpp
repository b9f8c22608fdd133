// What the commands `equivalent` and `automorphisms` share.
#pragma once

#include <string>

#include <fqcodes/codes/equivalence/equivalence.hpp>

#include "cli/command.hpp"

namespace fqcodes::cli {

[[nodiscard]] Option equivalence_option();
/// --by, or monomial.
[[nodiscard]] Equivalence chosen_equivalence(const Context& context);

/// The members `permutation`, `multipliers` and `frobenius`.
[[nodiscard]] Record record_of(const Isometry& map);
/// The parts of a map that do something, for readable output.
[[nodiscard]] Facts facts_of(const Isometry& map);

}  // namespace fqcodes::cli
