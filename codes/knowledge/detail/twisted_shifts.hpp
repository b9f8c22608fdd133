#pragma once

#include <fqcodes/fields/matrix.hpp>

namespace fqcodes::detail {

/// Writes the term `symbol` * x^j, and its multiples by x, x^2, ... modulo x^m - `constant`, into `count` rows from
/// `top` on. The block of m columns starts at `left`. Both j and `count` - 1 are below m.
inline void write_twisted_shifts(Matrix& rows, std::size_t top, std::size_t count, std::size_t left, std::size_t m,
                                 std::size_t j, Element symbol, Element constant) {
  const Element wrapped = rows.field()->multiply(constant, symbol);
  for (std::size_t i = 0; i < count; ++i) {
    i + j < m ? rows.row(top + i).set(left + i + j, symbol) : rows.row(top + i).set(left + i + j - m, wrapped);
  }
}

}  // namespace fqcodes::detail
