#include "python/kernels/symbols.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <limits>
#include <string>
#include <type_traits>

namespace fqcodes::python {
namespace {

static_assert(std::endian::native == std::endian::little, "rows are copied as bytes, first symbol first");

constexpr std::uint64_t low_bits = 0x0101010101010101U;

// Packs eight integers, and leaves a value above 1 in `seen` if one of them is not a bit.
template <class Unsigned>
std::uint64_t pack_byte(const Unsigned* integers, std::uint64_t& seen) {
  std::uint64_t byte = 0;
  if constexpr (sizeof(Unsigned) == 1) {
    std::memcpy(&byte, integers, 8);
    seen |= byte & ~low_bits;
    return byte * 0x0102040810204080U >> 56;  // the product gathers the eight low bits in its top byte
  }
  for (std::size_t i = 8; i-- > 0;) {
    seen |= integers[i];
    byte = 2 * byte + integers[i];
  }
  return byte;
}

// The first rows of a binary matrix, which may be handled eight symbols at a time without passing the array's end.
// The excess falls in the rows that follow.
std::size_t rows_with_slack(const Matrix& matrix) {
  if (matrix.field()->order() != 2 || matrix.columns() == 0) return 0;
  const std::size_t excess = -matrix.columns() % 8;
  return matrix.rows() - std::min(matrix.rows(), (excess + matrix.columns() - 1) / matrix.columns());
}

// Returns whether every integer is a bit. If not, the rows hold rubbish.
template <class Unsigned>
bool pack_bits(const Unsigned* integers, std::size_t rows, Matrix& matrix) {
  const std::size_t n = matrix.columns();
  std::uint64_t* words = matrix.row(0).words().data();
  std::uint64_t seen = 0;
  for (std::size_t i = 0; i < rows; ++i, integers += n) {
    for (std::size_t j = 0; j < n; j += 64) {
      const std::size_t count = std::min<std::size_t>(64, n - j);
      std::uint64_t word = 0;
      for (std::size_t bit = 0; bit < count; bit += 8) word |= pack_byte(integers + j + bit, seen) << bit;
      *words++ = word & ~std::uint64_t{0} >> (64 - count);
    }
  }
  return seen < 2;
}

void unpack_bits(const Matrix& matrix, std::int8_t* integers) {
  const std::size_t n = matrix.columns();
  const std::size_t quick_rows = rows_with_slack(matrix);
  for (std::size_t i = 0; i < matrix.rows(); ++i, integers += n) {
    const auto* bytes = reinterpret_cast<const unsigned char*>(matrix.row(i).words().data());
    std::size_t j = 0;
    for (const std::size_t end = i < quick_rows ? n : n - n % 8; j < end; j += 8) {
      // Byte b keeps bit b of a copy, and the addition carries that bit to the byte's top.
      const std::uint64_t kept = bytes[j / 8] * low_bits & 0x8040201008040201U;
      const std::uint64_t spread = (kept + 0x7f * low_bits) >> 7 & low_bits;
      std::memcpy(integers + j, &spread, 8);
    }
    for (; j < n; ++j) integers[j] = static_cast<std::int8_t>(matrix(i, j));
  }
}

// Returns the greatest of the integers.
template <class Symbol, class Unsigned>
std::uint64_t pack_whole_bytes(const Unsigned* integers, Row row) {
  auto* bytes = reinterpret_cast<unsigned char*>(row.words().data());
  Unsigned greatest = 0;
  for (std::size_t j = 0; j < row.size(); ++j) {
    greatest = std::max(greatest, integers[j]);
    const auto symbol = static_cast<Symbol>(integers[j]);
    std::memcpy(bytes + j * sizeof symbol, &symbol, sizeof symbol);
  }
  return greatest;
}

// Returns whether every integer is below `limit`. If not, the row holds rubbish.
template <class Unsigned>
bool pack_row(const Unsigned* integers, Row row, std::uint64_t limit) {
  if (row.symbol_bits() == 8) return pack_whole_bytes<std::uint8_t>(integers, row) < limit;
  if (row.symbol_bits() == 16) return pack_whole_bytes<std::uint16_t>(integers, row) < limit;
  if (row.symbol_bits() == 64) return pack_whole_bytes<std::uint64_t>(integers, row) < limit;
  row.clear();
  std::uint64_t seen = 0;
  for (std::size_t j = 0; j < row.size(); ++j) {
    seen |= integers[j];
    row.words()[j / 64] |= std::uint64_t{integers[j]} << j % 64;
  }
  return seen < 2;
}

template <class Unsigned>
void pack_matrix(const void* data, bool is_signed, Matrix& matrix) {
  using Signed = std::make_signed_t<Unsigned>;
  const Field& field = *matrix.field();
  const std::uint64_t first_negative = std::uint64_t{std::numeric_limits<Signed>::max()} + 1;
  const std::uint64_t limit = is_signed ? std::min(field.order(), first_negative) : field.order();
  const auto* integers = static_cast<const Unsigned*>(data);
  std::size_t done = rows_with_slack(matrix);
  if (done > 0 && !pack_bits(integers, done, matrix)) done = 0;
  integers += done * matrix.columns();
  for (std::size_t i = done; i < matrix.rows(); ++i, integers += matrix.columns()) {
    const Row row = matrix.row(i);
    if (pack_row(integers, row, limit)) continue;
    // The field decides which negative numbers are elements, and words the refusal of the rest.
    row.clear();
    for (std::size_t j = 0; j < row.size(); ++j) {
      try {
        row.set(j,
                is_signed ? field.from_integer(static_cast<Signed>(integers[j])) : field.require_element(integers[j]));
      } catch (const InvalidInput& error) {
        const std::string row_index = matrix.rows() > 1 ? std::to_string(i) + ", " : "";
        throw InvalidInput("at index [" + row_index + std::to_string(j) + "]: " + error.what());
      }
    }
  }
}

}  // namespace

void pack_symbols(const void* integers, std::size_t width, bool is_signed, Matrix& matrix) {
  if (width == 1) return pack_matrix<std::uint8_t>(integers, is_signed, matrix);
  if (width == 8) return pack_matrix<std::uint64_t>(integers, is_signed, matrix);
  if (width == 4) return pack_matrix<std::uint32_t>(integers, is_signed, matrix);
  pack_matrix<std::uint16_t>(integers, is_signed, matrix);
}

void unpack_symbols(const Matrix& matrix, void* integers) {
  if (matrix.field()->order() == 2) return unpack_bits(matrix, static_cast<std::int8_t*>(integers));
  auto* next = static_cast<std::uint64_t*>(integers);
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    const ConstRow row = matrix.row(i);
    if (row.symbol_bits() == 8) {
      next = std::copy_n(reinterpret_cast<const unsigned char*>(row.words().data()), row.size(), next);
    } else {
      for (std::size_t j = 0; j < row.size(); ++j) *next++ = row[j];
    }
  }
}

}  // namespace fqcodes::python
