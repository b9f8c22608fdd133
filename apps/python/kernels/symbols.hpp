// Copies between packed matrices and arrays that hold one integer a symbol, row after row.
#pragma once

#include <cstddef>
#include <cstdint>

#include <fqcodes/fields/matrix.hpp>

namespace fqcodes::python {

/// Fills a zero matrix from integers of `width` bytes. Throws `InvalidInput`, with the place, for one that is no
/// element.
void pack_symbols(const void* integers, std::size_t width, bool is_signed, Matrix& matrix);

/// Writes the symbols of a row over GF(2).
void unpack_symbols(ConstRow row, std::int8_t* integers);
/// Writes the symbols of a row over any field.
void unpack_symbols(ConstRow row, std::int64_t* integers);

}  // namespace fqcodes::python
