// Moving the columns of packed matrices. Nothing is checked.
#pragma once

#include <span>

#include <fqcodes/fields/matrix.hpp>

namespace fqcodes::detail {

/// Copies `count` symbols of `source`, from `from` on, onto the zeros of `target` from `to` on.
void copy_symbols(Row target, std::size_t to, ConstRow source, std::size_t from, std::size_t count);

/// Fills the zero matrix `target` with the columns of `source` at `positions`.
void gather_columns(Matrix& target, const Matrix& source, std::span<const std::size_t> positions);

/// Fills the zero matrix `target` with the transpose of `source`.
void transpose_into(Matrix& target, const Matrix& source);

/// The matrix that has the columns of `left` at `left_positions` and those of `right` at `right_positions`, which
/// together hold each position once.
[[nodiscard]] Matrix interleave_columns(const Matrix& left, const Positions& left_positions, const Matrix& right,
                                        const Positions& right_positions);

}  // namespace fqcodes::detail
