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

// Packs up to 64 integers, and returns a value above 1 in `seen` if one of them is not a bit.
template <class Unsigned>
std::uint64_t pack_bits(const Unsigned* integers, std::size_t count, std::uint64_t& seen) {
  std::uint64_t word = 0;
  std::size_t j = 0;
  for (; j + 8 <= count; j += 8) {
    std::uint64_t byte = 0;
    if constexpr (sizeof(Unsigned) == 1) {
      std::memcpy(&byte, integers + j, 8);
      seen |= byte & ~low_bits;
      byte = byte * 0x0102040810204080U >> 56;  // the product gathers the eight low bits in its top byte
    } else {
      for (std::size_t i = 0; i < 8; ++i) {
        seen |= integers[j + i];
        byte |= std::uint64_t{integers[j + i]} << i;
      }
    }
    word |= byte << j;
  }
  for (; j < count; ++j) {
    seen |= integers[j];
    word |= std::uint64_t{integers[j]} << j;
  }
  return word;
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
  std::uint64_t seen = 0;
  for (std::size_t j = 0; j < row.size(); j += 64) {
    row.words()[j / 64] = pack_bits(integers + j, std::min<std::size_t>(64, row.size() - j), seen);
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
  for (std::size_t i = 0; i < matrix.rows(); ++i, integers += matrix.columns()) {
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

void unpack_symbols(ConstRow row, std::int8_t* integers) {
  const auto* bytes = reinterpret_cast<const unsigned char*>(row.words().data());
  std::size_t j = 0;
  for (; j + 8 <= row.size(); j += 8) {
    // Byte i keeps bit i of a copy, and the addition carries that bit to the byte's top.
    const std::uint64_t kept = bytes[j / 8] * low_bits & 0x8040201008040201U;
    const std::uint64_t spread = (kept + 0x7f * low_bits) >> 7 & low_bits;
    std::memcpy(integers + j, &spread, 8);
  }
  for (; j < row.size(); ++j) integers[j] = static_cast<std::int8_t>(bytes[j / 8] >> j % 8 & 1);
}

void unpack_symbols(ConstRow row, std::int64_t* integers) {
  if (row.symbol_bits() == 8) {
    std::copy_n(reinterpret_cast<const unsigned char*>(row.words().data()), row.size(), integers);
  } else {
    for (std::size_t j = 0; j < row.size(); ++j) integers[j] = static_cast<std::int64_t>(row[j]);
  }
}

}  // namespace fqcodes::python
