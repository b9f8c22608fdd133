#pragma once

#include <array>
#include <bit>

#include <fqcodes/codes/distance/kernels/planes.hpp>

namespace fqcodes::detail {

/// The lowest bit of every symbol of 1, 2 or 4 bits.
[[nodiscard]] constexpr std::uint64_t symbol_low_bits(unsigned symbol_bits) {
  return symbol_bits == 1 ? ~std::uint64_t{0} : symbol_bits == 2 ? 0x5555555555555555 : 0x1111111111111111;
}

[[nodiscard]] constexpr int nonzero_symbols(std::uint64_t word, unsigned symbol_bits) {
  if (symbol_bits > 1) word |= word >> 1;
  if (symbol_bits > 2) word |= word >> 2;
  return std::popcount(word & symbol_low_bits(symbol_bits));
}

/// The weight of the pair a[i], b[j].
[[nodiscard]] inline std::int64_t pair_weight(SignatureShape shape, const Planes& a, std::size_t i, const Planes& b,
                                              std::size_t j) {
  std::int64_t weight = 0;
  for (std::size_t w = 0; w < shape.planes(); ++w)
    weight += nonzero_symbols(a.plane(w)[i] ^ b.plane(w)[j], shape.symbol_bits);
  return weight;
}

alignas(16) inline constexpr auto nibble_distance_tables = [] {
  std::array<std::uint8_t, 3 * 256> tables{};
  for (unsigned i = 0; i < tables.size(); ++i) {
    tables[i] = static_cast<std::uint8_t>(nonzero_symbols((i ^ (i >> 4)) & 15, 1U << (i >> 8)));
  }
  return tables;
}();

/// Entry 16x + y is the number of symbols in which the nibbles x and y differ.
[[nodiscard]] inline const std::uint8_t* nibble_distances(unsigned symbol_bits) {
  return nibble_distance_tables.data() + symbol_bits / 2 * 256;
}

}  // namespace fqcodes::detail
