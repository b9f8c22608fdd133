// Conversions between matrices and systematic forms.
#pragma once

#include <fqcodes/codes/linear_code.hpp>
#include <fqcodes/fields/row_reduction.hpp>

namespace fqcodes::detail {

/// The form of the row space of G, on the leftmost information set.
[[nodiscard]] SystematicForm form_of_generator(Matrix matrix, const ReductionOptions& options);

/// The form of the null space of H, on the leftmost information set.
[[nodiscard]] SystematicForm form_of_parity_check(const Matrix& matrix, const ReductionOptions& options);

/// The form whose checks are the rightmost unit columns of H, if it has them all.
[[nodiscard]] std::optional<SystematicForm> form_on_unit_columns(const Matrix& matrix);

[[nodiscard]] SystematicForm dual_form(const SystematicForm& form);

/// [I | P], and [-P^T | I], in the code's column order.
[[nodiscard]] Matrix generator_of_form(const SystematicForm& form);
[[nodiscard]] Matrix parity_check_of_form(const SystematicForm& form);

/// The codewords that have the rows of `symbols` on the information set.
[[nodiscard]] Matrix encode_systematically(const SystematicForm& form, const Matrix& symbols);
[[nodiscard]] Vector encode_systematically(const SystematicForm& form, const Vector& symbols);

/// The product of each word with `parity_check_of_form(form)`.
[[nodiscard]] Matrix syndromes_of_form(const SystematicForm& form, const Matrix& words);

/// Row i of [I | P].
[[nodiscard]] Vector systematic_row(const SystematicForm& form, std::size_t i);

/// Makes both lists of positions ascend, and moves the rows and columns of P with them.
void sort_positions(SystematicForm& form);

/// The form with symbol i moved to position `permutation[i]`.
[[nodiscard]] SystematicForm permuted_form(SystematicForm form, const Positions& permutation);

}  // namespace fqcodes::detail
