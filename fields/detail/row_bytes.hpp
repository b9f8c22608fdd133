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

}  // namespace fqcodes::detail
