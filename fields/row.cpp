#include <fqcodes/fields/row.hpp>

#include <algorithm>
#include <bit>

namespace fqcodes {

std::size_t ConstRow::weight() const noexcept {
  // Adding the low bits of each symbol to all ones carries into its top bit unless they are all zero.
  const std::uint64_t top_bits = (~std::uint64_t{0} / (~std::uint64_t{0} >> (64 - bits_))) << (bits_ - 1);
  std::size_t total = 0;
  for (const std::uint64_t word : words()) {
    total += std::popcount((((word & ~top_bits) + ~top_bits) | word) & top_bits);
  }
  return total;
}

std::size_t ConstRow::next_nonzero(std::size_t from) const noexcept {
  if (from >= size_) return size_;
  const auto all = words();
  std::size_t index = from * bits_ / 64;
  std::uint64_t word = all[index] & (~std::uint64_t{0} << (from * bits_ % 64));
  while (word == 0) {
    if (++index == all.size()) return size_;
    word = all[index];
  }
  return (index * 64 + std::countr_zero(word)) >> std::countr_zero(bits_);
}

Positions ConstRow::support() const {
  Positions positions;
  for (std::size_t i = next_nonzero(); i < size_; i = next_nonzero(i + 1)) positions.push_back(i);
  return positions;
}

std::vector<Element> ConstRow::symbols() const {
  std::vector<Element> values(size_);
  for (std::size_t i = 0; i < size_; ++i) values[i] = (*this)[i];
  return values;
}

bool operator==(ConstRow a, ConstRow b) noexcept {
  return a.size_ == b.size_ && a.bits_ == b.bits_ && std::ranges::equal(a.words(), b.words());
}

void Row::assign(ConstRow source) const noexcept { std::ranges::copy(source.words(), words().begin()); }

void Row::clear() const noexcept { std::ranges::fill(words(), 0); }

void Row::gather(ConstRow source, std::span<const std::size_t> positions) const noexcept {
  const unsigned bits = symbol_bits();
  std::size_t i = 0;
  for (std::uint64_t& word : words()) {
    std::uint64_t packed = 0;
    for (unsigned shift = 0; shift < 64 && i < positions.size(); shift += bits) {
      packed |= source[positions[i++]] << shift;
    }
    word = packed;
  }
}

void Row::scatter(ConstRow source, std::span<const std::size_t> positions) const noexcept {
  for (std::size_t i = 0; i < positions.size(); ++i) set(positions[i], source[i]);
}

}  // namespace fqcodes
