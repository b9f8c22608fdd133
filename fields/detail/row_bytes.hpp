#pragma once

#include <bit>
#include <cstdint>

#include <fqcodes/fields/row.hpp>

namespace fqcodes::detail {

static_assert(std::endian::native == std::endian::little, "fqcodes reads packed rows as bytes, lowest first");

/// The symbols of a row that has one in each byte.
[[nodiscard]] inline const std::uint8_t* bytes_of(ConstRow row) {
  return reinterpret_cast<const std::uint8_t*>(row.words().data());
}

[[nodiscard]] inline std::uint8_t* bytes_of(Row row) { return reinterpret_cast<std::uint8_t*>(row.words().data()); }

using ShortSymbol [[gnu::may_alias]] = std::uint16_t;

/// The symbols of a row that has one in every 16 bits.
[[nodiscard]] inline const ShortSymbol* shorts_of(ConstRow row) {
  return reinterpret_cast<const ShortSymbol*>(row.words().data());
}

[[nodiscard]] inline ShortSymbol* shorts_of(Row row) { return reinterpret_cast<ShortSymbol*>(row.words().data()); }

}  // namespace fqcodes::detail
