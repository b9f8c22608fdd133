// Copies between packed matrices and arrays that hold one integer a symbol, row after row.
#pragma once

#include <cstddef>
#include <cstdint>

#include <fqcodes/fields/matrix.hpp>

namespace fqcodes::python {

/// Fills a zero matrix from integers of `width` bytes. Throws `InvalidInput`, with the place, for one that is no
/// element.
void pack_symbols(const void* integers, std::size_t width, bool is_signed, Matrix& matrix);

/// Writes the symbols as 8-bit integers over GF(2), and as 64-bit ones over any other field.
void unpack_symbols(const Matrix& matrix, void* integers);

}  // namespace fqcodes::python
