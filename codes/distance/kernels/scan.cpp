// Two kernels weigh all pairs. One takes xor, popcount and minimum on whole words. The other, for processors without
// a vector popcount, gives each inner element one byte lane: a shuffle then looks up the distances from one nibble of
// two outer elements to that nibble of a whole vector of inner ones. The two distances share a byte, and are added up
// in its halves for as long as they fit.
#include <fqcodes/codes/distance/kernels/scan.hpp>

#include <algorithm>

#include <fqcodes/codes/distance/kernels/signature_weight.hpp>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "fqcodes/codes/distance/kernels/scan.cpp"
#include <hwy/foreach_target.h>
// foreach_target.h must come first.
#include <hwy/aligned_allocator.h>

#include <fqcodes/codes/distance/kernels/weigher.hpp>

HWY_BEFORE_NAMESPACE();
namespace fqcodes::detail::HWY_NAMESPACE {

// `planes` is 0 if it is not known when compiling.
template <bool binary, std::size_t planes>
void scan_by_popcount(SignatureShape shape, const Planes& outer, std::size_t outer_size, const Planes& inner,
                      std::size_t inner_size, std::int64_t limit, PairSink& sink) {
  constexpr std::size_t block = 256;
  const WordTag d;
  const std::size_t plane_count = planes != 0 ? planes : shape.planes();
  for (std::size_t i = 0; i < outer_size; ++i) {
    for (std::size_t begin = 0; begin < inner_size; begin += block) {
      const std::size_t end = std::min(begin + block, inner_size);
      Words least = hn::Set(d, 0xffffffff);
      for (std::size_t j = begin; j < end; j += hn::Lanes(d)) {
        Words weight = hn::Zero(d);
        for (std::size_t w = 0; w < plane_count; ++w) {
          const Words difference = hn::Xor(hn::Set(d, outer.plane(w)[i]), hn::LoadU(d, inner.plane(w) + j));
          weight = hn::Add(weight, weigh<binary>(difference, shape.symbol_bits));
        }
        least = lesser(least, weight);
      }
      if (HWY_LIKELY(!any_within(least, limit))) continue;
      for (std::size_t j = begin; j < end; ++j) {
        if (pair_weight(shape, outer, i, inner, j) > limit) continue;
        limit = sink.take(i, j);
        if (limit < 0) return;
      }
    }
  }
}

#if FQCODES_WEIGH_BY_SHUFFLE
using ByteTag = hn::ScalableTag<std::uint8_t>;
constexpr std::size_t byte_lanes = hn::MaxLanes(ByteTag());
// A tile is `tile_height` outer elements by `tile_width` inner ones, and its counters fill half of the registers.
constexpr std::size_t tile_height = 4;
constexpr std::size_t tile_width = 2 * byte_lanes;

// For each tile of `inner`, one row of bytes for each nibble. The last tile repeats the last element.
hwy::AlignedFreeUniquePtr<std::uint8_t[]> spread_nibbles(std::size_t nibbles, const Planes& inner, std::size_t size) {
  const ByteTag d;
  auto spread = hwy::AllocateAligned<std::uint8_t>((size + tile_width) * (nibbles + 1));
  if (!spread) throw std::bad_alloc();
  for (std::size_t begin = 0; begin < size; begin += tile_width) {
    for (std::size_t t = 0; t < nibbles; t += 2) {
      std::uint8_t* row = spread.get() + begin * nibbles + t * tile_width;
      const auto* bytes = reinterpret_cast<const std::uint8_t*>(inner.plane(t / 16) + begin) + t % 16 / 2;
      const std::size_t count = std::min(tile_width, size - begin);
      for (std::size_t j = 0; j < count; ++j) row[j] = bytes[8 * j];
      std::fill(row + count, row + tile_width, row[count - 1]);
      for (std::size_t j = 0; j < tile_width; j += byte_lanes) {
        const auto pairs = hn::Load(d, row + j);
        hn::Store(hn::And(pairs, hn::Set(d, 15)), d, row + j);
        hn::Store(hn::ShiftRight<4>(pairs), d, row + tile_width + j);
      }
    }
  }
  return spread;
}

// Returns whether some pair of the tile may be within the limit, and if so writes lower bounds on all their weights.
// `group` distances fit in half a byte.
HWY_INLINE bool sieve_tile(const std::uint8_t* tables, const std::uint8_t* rows, std::size_t nibbles, std::size_t group,
                           hn::Vec<ByteTag> limit, std::uint8_t* weights) {
  const ByteTag d;
  hn::Vec<ByteTag> sums[2 * tile_height];
  for (auto& sum : sums) sum = hn::Zero(d);
  hn::Vec<ByteTag> shared[tile_height];
  const auto add_nibble = [&](bool first) HWY_ATTR {
    auto left = hn::Load(d, rows);
    auto right = hn::Load(d, rows + byte_lanes);
    // Left to itself, GCC loads these again for each shuffle, and copies the sums round the loop.
    asm("" : "+v"(left.raw), "+v"(right.raw));
    HWY_UNROLL(2)
    for (std::size_t i = 0; i < tile_height; i += 2) {
      const auto table = hn::LoadDup128(d, tables + 8 * i);
      const auto on_left = hn::TableLookupBytes(table, left);
      const auto on_right = hn::TableLookupBytes(table, right);
      shared[i] = first ? on_left : hn::Add(shared[i], on_left);
      shared[i + 1] = first ? on_right : hn::Add(shared[i + 1], on_right);
      asm("" : "+v"(shared[i].raw), "+v"(shared[i + 1].raw));
    }
    tables += 8 * tile_height;
    rows += tile_width;
  };
  while (nibbles != 0) {
    std::size_t count = std::min(nibbles, group);
    nibbles -= count;
    add_nibble(true);
    if (count % 2 == 0) add_nibble(false);
    for (; count > 2; count -= 2) {
      add_nibble(false);
      add_nibble(false);
    }
    HWY_UNROLL(4)
    for (std::size_t i = 0; i < tile_height; ++i) {
      auto& low = sums[i / 2 * 4 + i % 2];
      auto& high = sums[i / 2 * 4 + i % 2 + 2];
      low = hn::Add(low, hn::And(shared[i], hn::Set(d, 15)));
      high = hn::Add(high, hn::ShiftRight<4>(shared[i]));
      asm("" : "+v"(low.raw), "+v"(high.raw));
    }
  }
  const auto least = hn::Min(hn::Min(hn::Min(sums[0], sums[1]), hn::Min(sums[2], sums[3])),
                             hn::Min(hn::Min(sums[4], sums[5]), hn::Min(sums[6], sums[7])));
  if (HWY_LIKELY(hn::AllFalse(d, hn::Eq(hn::Min(least, limit), least)))) return false;
  HWY_UNROLL(8)
  for (std::size_t i = 0; i < 2 * tile_height; ++i) hn::Store(sums[i], d, weights + i * byte_lanes);
  return true;
}

void scan_by_shuffle(SignatureShape shape, const Planes& outer, std::size_t outer_size, const Planes& inner,
                     std::size_t inner_size, std::int64_t limit, PairSink& sink) {
  const ByteTag d;
  const auto spread = spread_nibbles(shape.nibbles, inner, inner_size);
  // A distance of 4 counts as 3. It is rare in a light pair, and five then fit in half a byte.
  const auto most = static_cast<std::uint8_t>(std::min(3U, 4 / shape.symbol_bits));
  std::uint8_t distances[256];
  for (std::size_t i = 0; i < 256; ++i) distances[i] = std::min(nibble_distances(shape.symbol_bits)[i], most);
  const hn::FixedTag<std::uint8_t, 16> block;
  HWY_ALIGN std::uint8_t tables[most_sieved_symbols * tile_height * 8];
  HWY_ALIGN std::uint8_t weights[tile_height * tile_width];
  std::vector<std::pair<std::size_t, std::size_t>> found;

  for (std::size_t top = 0; top < outer_size; top += tile_height) {
    const std::size_t height = std::min(tile_height, outer_size - top);
    for (std::size_t i = 0; i < tile_height; i += 2) {
      std::uint64_t low = 0;
      std::uint64_t high = 0;
      for (std::size_t t = 0; t < shape.nibbles; ++t, low >>= 4, high >>= 4) {
        if (t % 16 == 0) {
          low = outer.plane(t / 16)[top + std::min(i, height - 1)];
          high = outer.plane(t / 16)[top + std::min(i + 1, height - 1)];
        }
        const auto highs = hn::ShiftLeft<4>(hn::LoadU(block, distances + 16 * (high & 15)));
        hn::Store(hn::Or(hn::LoadU(block, distances + 16 * (low & 15)), highs), block,
                  tables + (t * tile_height + i) * 8);
      }
    }
    const auto limits = hn::Set(d, static_cast<std::uint8_t>(std::min<std::int64_t>(limit, 255)));
    for (std::size_t begin = 0; begin < inner_size; begin += tile_width) {
      if (!sieve_tile(tables, spread.get() + begin * shape.nibbles, shape.nibbles, 15 / most, limits, weights))
        continue;
      for (std::size_t at = 0; at < height * tile_width; at += byte_lanes) {
        const auto row = hn::Load(d, weights + at);
        std::uint64_t within = 0;
        hn::StoreMaskBits(d, hn::Eq(hn::Min(row, limits), row), reinterpret_cast<std::uint8_t*>(&within));
        for (; within != 0; within &= within - 1) {
          const std::size_t j = begin + at % tile_width + std::countr_zero(within);
          if (j < inner_size) found.emplace_back(top + at / tile_width, j);
        }
      }
    }
    if (found.empty()) continue;
    std::sort(found.begin(), found.end());
    for (const auto& [i, j] : found) {
      if (pair_weight(shape, outer, i, inner, j) <= limit) limit = sink.take(i, j);
      if (limit < 0) return;
    }
    found.clear();
  }
}
#endif

void scan_pairs_here(SignatureShape shape, const Planes& outer, std::size_t outer_size, const Planes& inner,
                     std::size_t inner_size, std::int64_t limit, PairSink& sink) {
  const bool binary = shape.symbol_bits == 1;
  auto* kernel = binary ? scan_by_popcount<true, 0> : scan_by_popcount<false, 0>;
#if FQCODES_WEIGH_BY_SHUFFLE
  if (shape.symbols() <= most_sieved_symbols) kernel = scan_by_shuffle;
#else
  if (shape.planes() == 1) kernel = binary ? scan_by_popcount<true, 1> : scan_by_popcount<false, 1>;
  if (shape.planes() == 2) kernel = binary ? scan_by_popcount<true, 2> : scan_by_popcount<false, 2>;
#endif
  kernel(shape, outer, outer_size, inner, inner_size, limit, sink);
}

}  // namespace fqcodes::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fqcodes::detail {

HWY_EXPORT(scan_pairs_here);

void scan_pairs(SignatureShape shape, const Planes& outer, std::size_t outer_size, const Planes& inner,
                std::size_t inner_size, std::int64_t limit, PairSink& sink) {
  if (limit >= 0) HWY_DYNAMIC_DISPATCH(scan_pairs_here)(shape, outer, outer_size, inner, inner_size, limit, sink);
}

}  // namespace fqcodes::detail
#endif
