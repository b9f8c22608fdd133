// Small operations on packed rows. Nothing is checked.
#pragma once

#include <string>
#include <string_view>

#include <fqcodes/fields/matrix.hpp>

namespace fqcodes::detail {

/// The word that has the top bit of each symbol of that many bits.
[[nodiscard]] constexpr std::uint64_t top_bits(unsigned symbol_bits) {
  const std::uint64_t lowest = symbol_bits == 1    ? ~std::uint64_t{0}
                               : symbol_bits == 8  ? 0x0101010101010101
                               : symbol_bits == 16 ? 0x0001000100010001
                                                   : 1;
  return lowest << (symbol_bits - 1);
}

/// Those bits of `tops` whose symbols in `word` are not zero.
[[nodiscard]] constexpr std::uint64_t nonzero_symbols(std::uint64_t word, std::uint64_t tops) {
  return (((word & ~tops) + ~tops) | word) & tops;
}

/// Moves each symbol of a non-empty row one place up, and returns the one that leaves it. Symbol 0 becomes 0.
Element shift_up(Row row);

/// Appends the symbols of a row as integers, with `separator` between them.
void append_integers(std::string& text, ConstRow row, std::string_view separator);

/// The matrix of that one row.
[[nodiscard]] Matrix as_row(const Vector& word);

/// Makes `column` the unit column of `row` by row operations. It must be non-zero in that row or a later one.
void pivot_on(Matrix& matrix, std::size_t row, std::size_t column);

/// The symbols of a row as the base-q digits of a number, lowest first.
[[nodiscard]] inline std::uint64_t row_number(ConstRow row, Element q) {
  if (q == 2) return row.size() == 0 ? 0 : row.words()[0];
  std::uint64_t number = 0;
  for (std::size_t i = row.size(); i-- > 0;) number = number * q + row[i];
  return number;
}

}  // namespace fqcodes::detail
