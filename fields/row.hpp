#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace fqcodes {

/// An element of GF(p^m): the integer whose base-p digits are its polynomial's coefficients.
using Element = std::uint64_t;

/// Places in a word, counted from 0.
using Positions = std::vector<std::size_t>;

/// A view of symbols packed into 64-bit words, the first symbol in the lowest bits. A symbol takes 1, 8, 16 or 64
/// bits, as `Field::symbol_bits` says. The bits after the last symbol are zero. Nothing is checked.
class ConstRow {
 public:
  ConstRow(const std::uint64_t* words, std::size_t size, unsigned symbol_bits) noexcept
      : words_(words), size_(size), bits_(symbol_bits) {}

  [[nodiscard]] std::size_t size() const noexcept { return size_; }
  [[nodiscard]] unsigned symbol_bits() const noexcept { return bits_; }
  [[nodiscard]] std::span<const std::uint64_t> words() const noexcept { return {words_, (size_ * bits_ + 63) / 64}; }

  [[nodiscard]] Element operator[](std::size_t i) const noexcept {
    return (words_[i * bits_ / 64] >> (i * bits_ % 64)) & (~Element{0} >> (64 - bits_));
  }

  /// The number of non-zero symbols.
  [[nodiscard]] std::size_t weight() const noexcept;
  /// The first non-zero position at or after `from`, or `size()`.
  [[nodiscard]] std::size_t next_nonzero(std::size_t from = 0) const noexcept;
  [[nodiscard]] bool is_zero() const noexcept { return next_nonzero() == size_; }
  /// The non-zero positions, ascending.
  [[nodiscard]] Positions support() const;
  [[nodiscard]] std::vector<Element> symbols() const;

  friend bool operator==(ConstRow a, ConstRow b) noexcept;

 private:
  const std::uint64_t* words_;
  std::size_t size_;
  unsigned bits_;
};

/// A view through which the symbols can be written.
class Row : public ConstRow {
 public:
  Row(std::uint64_t* words, std::size_t size, unsigned symbol_bits) noexcept : ConstRow(words, size, symbol_bits) {}

  [[nodiscard]] std::span<std::uint64_t> words() const noexcept {
    const auto view = ConstRow::words();
    return {const_cast<std::uint64_t*>(view.data()), view.size()};
  }

  void set(std::size_t i, Element value) const noexcept {
    const std::size_t bit = i * symbol_bits();
    words()[bit / 64] ^= ((*this)[i] ^ value) << (bit % 64);
  }

  /// Copies a row of the same size and field.
  void assign(ConstRow source) const noexcept;
  void clear() const noexcept;
  /// Sets symbol i to `source[positions[i]]`, for every i.
  void gather(ConstRow source, std::span<const std::size_t> positions) const noexcept;
  /// Sets symbol `positions[i]` to `source[i]`, for every i.
  void scatter(ConstRow source, std::span<const std::size_t> positions) const noexcept;
};

}  // namespace fqcodes
