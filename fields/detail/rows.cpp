#include <fqcodes/fields/detail/rows.hpp>

namespace fqcodes::detail {

Element shift_up(Row row) {
  const Element last = row[row.size() - 1];
  row.set(row.size() - 1, 0);
  const unsigned bits = row.symbol_bits();
  std::uint64_t carry = 0;
  for (std::uint64_t& word : row.words()) {
    const std::uint64_t leaving = word >> (64 - bits);
    word = (bits == 64 ? 0 : word << bits) | carry;
    carry = leaving;
  }
  return last;
}

void append_integers(std::string& text, ConstRow row, std::string_view separator) {
  for (std::size_t i = 0; i < row.size(); ++i) {
    for (const char c : i > 0 ? separator : "") text += c;
    if (row[i] < 10) {
      text += static_cast<char>('0' + row[i]);
    } else {
      text += std::to_string(row[i]);
    }
  }
}

Matrix as_row(const Vector& word) {
  Matrix row(word.field(), 0, word.size());
  row.append_row(word);
  return row;
}

void pivot_on(Matrix& matrix, std::size_t row, std::size_t column) {
  const Field& field = *matrix.field();
  std::size_t source = row;
  while (matrix(source, column) == 0) ++source;
  matrix.swap_rows(row, source);
  field.scale(matrix.row(row), field.inverse(matrix(row, column)));
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    if (i != row) field.add_multiple(matrix.row(i), matrix.row(row), field.negate(matrix(i, column)));
  }
}

}  // namespace fqcodes::detail
