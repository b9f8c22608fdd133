// The weights of a block of words, and their tally. Byte weights wrap, so they are exact for lengths below 256.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace fqcodes::detail {

/// The fewest values that `walsh_weights` writes.
inline constexpr std::size_t walsh_lanes = 32;
/// The number of words whose symbols lie side by side in the table of `compared_weights`.
inline constexpr std::size_t comparison_lanes = 128;

/// Sets `weights[x]` to `base[x] + constant` plus the sum, over the set bits j of `selected`, of -1 to the parity of
/// `x & patterns[j]`. The size of `weights` is a power of two.
void walsh_weights(std::span<std::uint8_t> weights, const std::uint8_t* base, std::size_t constant,
                   std::span<const std::uint64_t> selected, const std::uint32_t* patterns);
void walsh_weights(std::span<std::uint32_t> weights, const std::uint32_t* base, std::size_t constant,
                   std::span<const std::uint64_t> selected, const std::uint32_t* patterns);

/// Sets `weights[x]` to `base[x] + constant` plus the distance from word x of `table` to `word`. With L for
/// `comparison_lanes`, which divides the size of `weights`, symbol j of word x is at `((x / L) * size + j) * L + x %
/// L`.
void compared_weights(std::span<std::uint8_t> weights, const std::uint8_t* base, std::size_t constant,
                      std::span<const std::uint8_t> word, const std::uint8_t* table);
void compared_weights(std::span<std::uint32_t> weights, const std::uint32_t* base, std::size_t constant,
                      std::span<const std::uint8_t> word, const std::uint8_t* table);

/// Increments `counts[first[i] + stride * second[i]]` for every i: one store tallies two weights.
void count_pairs(std::span<const std::uint8_t> first, const std::uint8_t* second, std::uint16_t stride,
                 std::uint32_t* counts);

}  // namespace fqcodes::detail
