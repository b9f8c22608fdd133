#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include <fqcodes/codes/cosets/detail/check_columns.hpp>

namespace fqcodes::detail {

/// The syndromes, by number, joined by steps. Step `point * (q - 1) + value - 1` adds that multiple of the point's
/// first column, so steps ascend as the tie rule prefers them. A coset's weight is its distance from 0.
///
/// Syndromes add digit by digit in base p. For odd p they are cut into chunks of digits that a table subtracts at once.
/// The lowest digits give the place in a block, and the others the block: a step moves whole blocks onto blocks.
class SyndromeGraph {
 public:
  /// A syndrome cut into chunks, lowest first. In characteristic 2 the first is all of it.
  using Chunks = std::array<std::uint64_t, 16>;

  SyndromeGraph(const CheckColumns& columns, Job& job);
  /// The memory that the constructor takes.
  [[nodiscard]] static double bytes(const CheckColumns& columns);

  [[nodiscard]] bool is_binary() const { return chunk_size_ == 0; }
  /// n - k.
  [[nodiscard]] std::size_t redundancy() const { return redundancy_; }
  [[nodiscard]] std::uint64_t size() const { return size_; }
  [[nodiscard]] std::uint64_t block_size() const { return block_size_; }
  [[nodiscard]] std::size_t steps() const { return steps_; }

  [[nodiscard]] Chunks split(std::uint64_t syndrome) const {
    Chunks chunks;
    for (std::size_t i = 0; i + 1 < chunks_; ++i, syndrome /= chunk_size_) chunks[i] = syndrome % chunk_size_;
    chunks[chunks_ - 1] = syndrome;
    return chunks;
  }

  /// The syndrome from which `step` leads to the given one.
  [[nodiscard]] std::uint64_t before(const Chunks& syndrome, std::size_t step) const {
    if (is_binary()) return syndrome[0] ^ step_chunks_[step];
    std::uint64_t result = 0;
    for (std::size_t i = chunks_; i-- > 0;) {
      result = result * chunk_size_ + subtract(syndrome[i], step_chunks_[step * chunks_ + i]);
    }
    return result;
  }

  /// The step that undoes `step`.
  [[nodiscard]] std::size_t opposite(std::size_t step) const;

  /// Calls `use` with the function that maps a place in a block to the place from which `step` leads to it.
  template <typename Use>
  void with_place_before(std::size_t step, const Use& use) const {
    const std::uint64_t* chunks = &step_chunks_[step * chunks_];
    if (is_binary()) return use([shift = chunks[0] & (block_size_ - 1)](std::uint64_t place) { return place ^ shift; });
    const std::uint64_t size = chunk_size_;
    const std::uint64_t low = chunks[0];
    const std::uint64_t high = block_size_ > size ? chunks[1] : 0;
    // Multiplying by this and dropping 32 bits divides a place by `size`, where there are two chunks in a block.
    const std::uint64_t reciprocal = block_size_ > size ? (std::uint64_t{1} << 32) / size + 1 : 0;
    if (differences_.empty()) {
      return use([=](std::uint64_t place) {
        const std::uint64_t top = place * reciprocal >> 32;
        return subtract_digit(top, high, size) * size + subtract_digit(place - top * size, low, size);
      });
    }
    use([=, lows = &differences_[low * size], highs = &differences_[high * size]](std::uint64_t place) {
      const std::uint64_t top = place * reciprocal >> 32;
      return highs[top] * size + lows[place - top * size];
    });
  }

 private:
  static std::uint64_t subtract_digit(std::uint64_t a, std::uint64_t b, std::uint64_t p) {
    return std::min(a - b, a - b + p);
  }
  [[nodiscard]] std::uint64_t subtract(std::uint64_t a, std::uint64_t b) const {
    return differences_.empty() ? subtract_digit(a, b, chunk_size_) : differences_[b * chunk_size_ + a];
  }

  FieldPtr field_;
  std::size_t redundancy_;
  std::size_t steps_;
  std::uint64_t size_ = 1;
  std::uint64_t block_size_ = 1;
  std::uint64_t chunk_size_ = 0;
  std::size_t chunks_ = 1;
  // a - b at b * chunk_size_ + a. Empty if a chunk is one digit.
  std::vector<std::uint8_t> differences_;
  std::vector<std::uint64_t> step_chunks_;
};

}  // namespace fqcodes::detail
