#pragma once

#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes {

/// A code with its columns reordered so that the message comes first.
struct StandardForm {
  /// Its matrices are G = [I | P] and H = [-P^T | I].
  LinearCode code;
  /// Column j of `code` is column `permutation[j]` of the original: the leftmost information set, then the rest.
  Positions permutation;
};

[[nodiscard]] StandardForm standard_form(const LinearCode& code);

}  // namespace fqcodes
