// Reading and completing the `Structure` of a code.
#pragma once

#include <fqcodes/codes/algebraic_structure.hpp>
#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes::detail {

/// Stands for the distance of the zero code in a formula. It exceeds every length, and its square does not overflow.
inline constexpr std::size_t no_distance = 4 * max_length;

/// The proven lower bound on d, and that of the dual. Each is `no_distance` for a zero code.
[[nodiscard]] std::size_t lower_bound_of(const LinearCode& code);
[[nodiscard]] std::size_t dual_lower_bound_of(const LinearCode& code);

/// The lighter of the known light word and the lightest row of the systematic form. Nothing for the zero code.
[[nodiscard]] std::optional<Vector> light_word_of(const LinearCode& code);

/// Makes a codeword the light word, unless it is zero or a lighter one is known.
void offer_light_word(Structure& structure, Vector codeword);

/// Adds a symmetry, unless it is the identity or already listed.
void add_symmetry(Structure& structure, Positions symmetry);

/// `code` with `structure`, and with what follows from that and from one pass over the systematic form.
[[nodiscard]] LinearCode with_knowledge(const LinearCode& code, Structure structure);

/// `code` under another expression.
[[nodiscard]] LinearCode renamed(const LinearCode& code, std::string expression);

}  // namespace fqcodes::detail
