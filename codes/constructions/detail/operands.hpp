// What several constructions ask of their operands.
#pragma once

#include <fqcodes/codes/families/algebraic_structure.hpp>
#include <fqcodes/codes/jobs/detail/job.hpp>
#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes::detail {

/// Throws `InvalidInput`, naming `operation`, unless the codes have one field and one length.
void require_same_space(const LinearCode& a, const LinearCode& b, const char* operation);

/// Whether G is no larger than H. A construction works on the smaller one, so that long codes stay cheap.
[[nodiscard]] inline bool is_low_rate(const LinearCode& code) { return code.dimension() <= code.redundancy(); }

/// G and H, if they were given.
[[nodiscard]] std::optional<Matrix> given_generator(const LinearCode& code);
[[nodiscard]] std::optional<Matrix> given_parity_check(const LinearCode& code);

/// One row of n ones.
[[nodiscard]] Matrix all_one_row(const FieldPtr& field, std::size_t n);
[[nodiscard]] Matrix as_row(const Vector& word);

/// Copies `block` into zeros of `target`, with its first entry at (`top`, `left`).
void place_block(Matrix& target, std::size_t top, std::size_t left, const Matrix& block);
/// `word` from position `left` of n, and zeros elsewhere.
[[nodiscard]] Vector padded(const Vector& word, std::size_t left, std::size_t n);

/// The combinations of `rows` in which the same combination of the rows of `images` is zero.
[[nodiscard]] Matrix combinations_that_vanish(const Matrix& rows, const Matrix& images, Job& job);

/// The c for which the code is known to be closed under the shift modulo x^n - c.
[[nodiscard]] std::optional<Element> shift_constant(const LinearCode& code);

/// The known symmetries that need no multipliers: all over GF(2), and otherwise those of a cyclic code.
[[nodiscard]] std::vector<Positions> plain_symmetries(const LinearCode& code);

/// What `part` knows by lying in `whole`: the bound on d, the alternant checks, and the light word if it has it.
void inherit_from_supercode(Structure& structure, const LinearCode& part, const LinearCode& whole);

/// What `result` knows if it keeps every permutation, and the constacyclic shift, that `a` and `b` share.
void inherit_shared_symmetry(Structure& structure, const LinearCode& result, const LinearCode& a, const LinearCode& b);

/// The alternant checks on `positions` alone, in that order.
[[nodiscard]] AlternantStructure select_positions(const AlternantStructure& alternant, const Positions& positions);

}  // namespace fqcodes::detail
