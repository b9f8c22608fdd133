// These loops are left to the compiler to vectorise, once for each target.
#include <fqcodes/fields/kernels/bit_rows.hpp>

#include <algorithm>
#include <bit>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "fqcodes/fields/kernels/bit_rows.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace fqcodes::detail::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

// The tables of a strip this wide fill half of a second-level cache.
constexpr std::size_t strip_words = 16;
// With fewer selections than this, tables of four sources never pay; and likewise tables of eight.
constexpr std::size_t selections_for_nibbles = 8;
constexpr std::size_t selections_for_bytes = 224;

void add_rows_directly(std::span<std::uint64_t> target, BitRows sources, const std::uint64_t* selected) {
  std::uint64_t* HWY_RESTRICT to = target.data();
  std::uint64_t only_word = 0;
  for (std::size_t first = 0; first < sources.count; first += 64) {
    for (std::uint64_t bits = selected[first / 64]; bits != 0; bits &= bits - 1) {
      const std::uint64_t* HWY_RESTRICT from = sources.first + (first + std::countr_zero(bits)) * sources.stride;
      if (target.size() == 1) {
        only_word ^= *from;
      } else {
        for (std::size_t i = 0; i < target.size(); ++i) to[i] ^= from[i];
      }
    }
  }
  if (target.size() == 1) *to ^= only_word;
}

// Entry e of table t is the sum of the sources t * bits + i, for the set bits i of e.
template <std::size_t words>
void tabulate(BitRows sources, std::size_t begin, unsigned bits, std::uint64_t* tables) {
  const hn::CappedTag<std::uint64_t, words> d;
  for (std::size_t source = 0; source < sources.count; ++source) {
    std::uint64_t* const table = tables + (source / bits << bits) * words;
    const std::size_t known = (std::size_t{1} << source % bits) * words;
    if (known == words) std::fill_n(table, words, 0);
    for (std::size_t i = 0; i < words; i += hn::Lanes(d)) {
      const auto row = hn::LoadU(d, sources.first + source * sources.stride + begin + i);
      for (std::size_t at = i; at < known; at += words) {
        hn::StoreU(hn::Xor(row, hn::LoadU(d, table + at)), d, table + known + at);
      }
    }
  }
}

template <std::size_t words>
void add_strip(std::span<const Selection> selections, BitRows sources, std::size_t begin, unsigned bits,
               std::uint64_t* tables) {
  constexpr std::size_t lookahead = 8;
  constexpr bool wide = words == strip_words;
  const hn::CappedTag<std::uint64_t, wide ? words / 4 : words> d;
  const std::size_t lanes = hn::Lanes(d);
  tabulate<words>(sources, begin, bits, tables);
  const std::size_t table_words = words << bits;
  const std::uint64_t entry_mask = (std::uint64_t{1} << bits) - 1;
  const std::uint64_t* const tables_end = tables + (sources.count + bits - 1) / bits * table_words;
  for (std::size_t s = 0; s < selections.size(); ++s) {
    const std::uint64_t* const later = selections[std::min(s + lookahead, selections.size() - 1)].row + begin;
    __builtin_prefetch(later);
    if (wide) __builtin_prefetch(later + words / 2);
    __builtin_prefetch(later + words - 1);
    for (std::size_t i = 0; i < words; i += (wide ? 4 : 1) * lanes) {
      std::uint64_t* const to = selections[s].row + begin + i;
      auto a = hn::Zero(d);
      auto b = a;
      auto c = a;
      auto e = a;
      std::uint64_t selected = selections[s].sources;
      for (const std::uint64_t* table = tables; table != tables_end; table += table_words, selected >>= bits) {
        const std::uint64_t* const entry = table + (selected & entry_mask) * words + i;
        a = hn::Xor(a, hn::LoadU(d, entry));
        if (!wide) continue;
        b = hn::Xor(b, hn::LoadU(d, entry + lanes));
        c = hn::Xor(c, hn::LoadU(d, entry + 2 * lanes));
        e = hn::Xor(e, hn::LoadU(d, entry + 3 * lanes));
      }
      hn::StoreU(hn::Xor(a, hn::LoadU(d, to)), d, to);
      if (!wide) continue;
      hn::StoreU(hn::Xor(b, hn::LoadU(d, to + lanes)), d, to + lanes);
      hn::StoreU(hn::Xor(c, hn::LoadU(d, to + 2 * lanes)), d, to + 2 * lanes);
      hn::StoreU(hn::Xor(e, hn::LoadU(d, to + 3 * lanes)), d, to + 3 * lanes);
    }
  }
}

void add_selections(std::span<const Selection> selections, BitRows sources, std::size_t begin, std::size_t end,
                    std::uint64_t* scratch) {
  std::size_t additions = 0;
  for (const Selection& selection : selections) additions += std::popcount(selection.sources);
  const unsigned bits = selections.size() < selections_for_bytes ? 4 : 8;
  const std::size_t lookups = (sources.count + bits - 1) / bits * ((std::size_t{1} << bits) + selections.size());
  if (selections.size() < selections_for_nibbles || 3 * additions < 2 * lookups) {
    sources.first += begin;
    for (const Selection& selection : selections) {
      add_rows_directly({selection.row + begin, end - begin}, sources, &selection.sources);
    }
    return;
  }
  for (; begin + strip_words <= end; begin += strip_words) {
    add_strip<strip_words>(selections, sources, begin, bits, scratch);
  }
  for (; begin + 4 <= end; begin += 4) add_strip<4>(selections, sources, begin, bits, scratch);
  for (; begin < end; ++begin) add_strip<1>(selections, sources, begin, bits, scratch);
}

// Each row in turn clears its leading column from all the others, which lie side by side in one plane for each word.
// No row is searched for, so no branch depends on the entries. The rows are put in order at the end.
std::array<std::uint64_t, small_matrix_words> reduce_small(std::uint64_t* first, std::size_t rows, std::size_t stride) {
  const hn::CappedTag<std::uint64_t, 4> d;
  const std::size_t padded = (rows + 3) / 4 * 4;
  alignas(64) std::array<std::array<std::uint64_t, small_matrix_rows>, small_matrix_words> planes;
  for (std::size_t w = 0; w < stride; ++w) {
    for (std::size_t i = 0; i < padded; ++i) planes[w][i] = i < rows ? first[i * stride + w] : 0;
  }
  std::array<std::uint64_t, small_matrix_words> pivots{};
  const auto leading_word = [&](std::size_t i) {
    std::size_t w = 0;
    while (w < stride && planes[w][i] == 0) ++w;
    return w;
  };
  for (std::size_t i = 0; i < rows; ++i) {
    const std::size_t lead = leading_word(i);
    if (lead == stride) continue;
    const std::uint64_t bit = planes[lead][i] & -planes[lead][i];
    pivots[lead] |= bit;
    for (std::size_t w = stride; w-- > lead;) {
      const std::uint64_t word = planes[w][i];
      for (std::size_t j = 0; j < padded; j += hn::Lanes(d)) {
        const auto has_bit = hn::TestBit(hn::LoadU(d, &planes[lead][j]), hn::Set(d, bit));
        const auto change = hn::IfThenElseZero(has_bit, hn::Set(d, word));
        hn::StoreU(hn::Xor(hn::LoadU(d, &planes[w][j]), change), d, &planes[w][j]);
      }
      planes[w][i] = word;
    }
  }
  std::fill_n(first, rows * stride, 0);
  for (std::size_t i = 0; i < rows; ++i) {
    const std::size_t lead = leading_word(i);
    if (lead == stride) continue;
    std::size_t place = std::popcount(pivots[lead] & (planes[lead][i] - 1) & ~planes[lead][i]);
    for (std::size_t w = 0; w < lead; ++w) place += std::popcount(pivots[w]);
    for (std::size_t w = lead; w < stride; ++w) first[place * stride + w] = planes[w][i];
  }
  return pivots;
}

// Swaps the two off-diagonal quarters of every square of side 2 * half along the diagonal.
template <unsigned half>
HWY_INLINE void swap_quarters(std::uint64_t* block) {
  constexpr std::uint64_t low_halves = ~std::uint64_t{0} / ((std::uint64_t{1} << half) + 1);
  for (unsigned square = 0; square < 64; square += 2 * half) {
    for (unsigned i = 0; i < half; ++i) {
      const std::uint64_t difference = ((block[square + i] >> half) ^ block[square + half + i]) & low_halves;
      block[square + i] ^= difference << half;
      block[square + half + i] ^= difference;
    }
  }
  if constexpr (half > 1) swap_quarters<half / 2>(block);
}

void transpose_block(std::uint64_t* block) { swap_quarters<32>(block); }

// Adding the low bits of each symbol to all ones carries into its top bit unless they are all zero.
std::size_t count_symbols(std::span<const std::uint64_t> words, std::uint64_t top_bits) {
  std::size_t total = 0;
  for (const std::uint64_t word : words) total += std::popcount((((word & ~top_bits) + ~top_bits) | word) & top_bits);
  return total;
}

}  // namespace
}  // namespace fqcodes::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fqcodes::detail {

HWY_EXPORT(add_rows_directly);
HWY_EXPORT(add_selections);
HWY_EXPORT(reduce_small);
HWY_EXPORT(transpose_block);
HWY_EXPORT(count_symbols);

std::size_t selection_scratch_words(std::size_t selections, std::size_t words) {
  if (selections < HWY_NAMESPACE::selections_for_nibbles) return 0;
  const std::size_t entries = selections < HWY_NAMESPACE::selections_for_bytes ? 16 * 16 : 8 * 256;
  return entries * (words >= HWY_NAMESPACE::strip_words ? HWY_NAMESPACE::strip_words : words >= 4 ? 4 : 1);
}

void add_selected_rows(std::span<const Selection> selections, BitRows sources, std::size_t begin, std::size_t end,
                       std::uint64_t* scratch) {
  HWY_DYNAMIC_DISPATCH(add_selections)(selections, sources, begin, end, scratch);
}

void add_rows(std::span<std::uint64_t> target, BitRows sources, const std::uint64_t* selected) {
  HWY_DYNAMIC_DISPATCH(add_rows_directly)(target, sources, selected);
}

std::array<std::uint64_t, small_matrix_words> reduce_small_matrix(std::uint64_t* first, std::size_t rows,
                                                                  std::size_t stride) {
  return HWY_DYNAMIC_DISPATCH(reduce_small)(first, rows, stride);
}

void transpose_bits(std::uint64_t* block) { HWY_DYNAMIC_DISPATCH(transpose_block)(block); }

std::size_t count_nonzero(std::span<const std::uint64_t> words, std::uint64_t top_bits) {
  return HWY_DYNAMIC_DISPATCH(count_symbols)(words, top_bits);
}

}  // namespace fqcodes::detail
#endif
