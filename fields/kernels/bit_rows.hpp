// Operations on rows of bits.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

namespace fqcodes::detail {

/// `count` rows, each `stride` words after the one before.
struct BitRows {
  const std::uint64_t* first;
  std::size_t stride;
  std::size_t count;
};

/// A row, and the source rows to add to it.
struct Selection {
  std::uint64_t* row;
  std::uint64_t sources;
};

/// The words of scratch space that `add_selected_rows` needs, for so many selections and words in a row.
[[nodiscard]] std::size_t selection_scratch_words(std::size_t selections, std::size_t words);

/// Adds to each selection the rows that it names, of at most 64, in the words from `begin` to `end`. Where it pays,
/// the sums of every four or eight sources are tabulated first: the method of Four Russians.
void add_selected_rows(std::span<const Selection> selections, BitRows sources, std::size_t begin, std::size_t end,
                       std::uint64_t* scratch);

/// Adds to `target` the sources whose bits are set in `selected`.
void add_rows(std::span<std::uint64_t> target, BitRows sources, const std::uint64_t* selected);

inline constexpr std::size_t small_matrix_rows = 128;
inline constexpr std::size_t small_matrix_words = 8;

/// Brings a small matrix to reduced row echelon form, and returns the set of its pivot columns.
[[nodiscard]] std::array<std::uint64_t, small_matrix_words> reduce_small_matrix(std::uint64_t* first, std::size_t rows,
                                                                                std::size_t stride);

/// Transposes the square matrix in 64 words.
void transpose_bits(std::uint64_t* block);

/// The number of non-zero symbols, where `top_bits` marks the top bit of each symbol in a word.
[[nodiscard]] std::size_t count_nonzero(std::span<const std::uint64_t> words, std::uint64_t top_bits);

}  // namespace fqcodes::detail
