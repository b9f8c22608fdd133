#include <fqcodes/codes/weights/kernels/block_weights.hpp>

#include <algorithm>
#include <array>
#include <bit>

// The scalar tally takes most of the time, and the first processors with AVX-512 lower their clock for wide vectors.
#undef HWY_DISABLED_TARGETS
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_AVX3)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "fqcodes/codes/weights/kernels/block_weights.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace fqcodes::detail::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

// Row r is the transform of the r-th unit vector.
template <typename T>
alignas(64) constexpr std::array<T, walsh_lanes* walsh_lanes> hadamard = [] {
  std::array<T, walsh_lanes * walsh_lanes> signs{};
  for (unsigned i = 0; i < signs.size(); ++i) {
    signs[i] = static_cast<T>(std::popcount((i / walsh_lanes) & (i % walsh_lanes)) % 2 == 0 ? 1 : -1);
  }
  return signs;
}();

// Two stages of the transform: those between values that are `gap` and 2 * `gap` apart.
template <typename D, typename T>
void two_stages(D d, T* values, std::size_t size, std::size_t gap) {
  for (T* group = values; group != values + size; group += 4 * gap) {
    for (T* at = group; at != group + gap; at += hn::Lanes(d)) {
      const auto a = hn::LoadU(d, at);
      const auto b = hn::LoadU(d, at + gap);
      const auto c = hn::LoadU(d, at + 2 * gap);
      const auto e = hn::LoadU(d, at + 3 * gap);
      hn::StoreU(hn::Add(hn::Add(a, b), hn::Add(c, e)), d, at);
      hn::StoreU(hn::Add(hn::Sub(a, b), hn::Sub(c, e)), d, at + gap);
      hn::StoreU(hn::Sub(hn::Add(a, b), hn::Add(c, e)), d, at + 2 * gap);
      hn::StoreU(hn::Sub(hn::Sub(a, b), hn::Sub(c, e)), d, at + 3 * gap);
    }
  }
}

// Every stage within `size` values, which is `walsh_lanes` times a power of 4. Depth first, to stay in the cache.
template <typename D, typename T>
void all_stages(D d, T* values, std::size_t size) {
  std::size_t gap = walsh_lanes;
  if (size * sizeof(T) > 1 << 14) {
    gap = size / 4;
    for (std::size_t quarter = 0; quarter < size; quarter += gap) all_stages(d, values + quarter, gap);
  }
  for (; gap < size; gap *= 4) two_stages(d, values, size, gap);
}

// Each term enters already transformed in its low five bits, so no stage mixes the lanes of a vector.
template <typename T>
void walsh(std::span<T> weights, const T* base, std::size_t constant, std::span<const std::uint64_t> selected,
           const std::uint32_t* patterns) {
  const hn::CappedTag<T, walsh_lanes> d;
  T* const values = weights.data();
  const std::size_t size = weights.size();
  std::fill_n(values, walsh_lanes, static_cast<T>(constant));
  std::fill(values + walsh_lanes, values + size, T{0});
  for (std::size_t word = 0; word < selected.size(); ++word) {
    for (std::uint64_t bits = selected[word]; bits != 0; bits &= bits - 1) {
      const std::size_t pattern = patterns[64 * word + std::countr_zero(bits)];
      T* const slot = values + (pattern & (size - walsh_lanes));
      const T* const signs = hadamard<T>.data() + pattern % walsh_lanes * walsh_lanes;
      for (std::size_t i = 0; i < walsh_lanes; i += hn::Lanes(d)) {
        hn::StoreU(hn::Add(hn::LoadU(d, slot + i), hn::LoadU(d, signs + i)), d, slot + i);
      }
    }
  }
  const std::size_t gap = std::countr_zero(size / walsh_lanes) % 2 == 0 ? size : size / 2;
  for (std::size_t part = 0; part < size; part += gap) all_stages(d, values + part, gap);
  if (gap == size) {
    for (std::size_t i = 0; i < size; i += hn::Lanes(d)) {
      hn::StoreU(hn::Add(hn::LoadU(d, values + i), hn::LoadU(d, base + i)), d, values + i);
    }
    return;
  }
  for (std::size_t i = 0; i < gap; i += hn::Lanes(d)) {
    const auto a = hn::LoadU(d, values + i);
    const auto b = hn::LoadU(d, values + gap + i);
    hn::StoreU(hn::Add(hn::Add(a, b), hn::LoadU(d, base + i)), d, values + i);
    hn::StoreU(hn::Add(hn::Sub(a, b), hn::LoadU(d, base + gap + i)), d, values + gap + i);
  }
}

// For each of `comparison_lanes` words, how many of its fewer than 256 symbols equal those of `word`.
HWY_INLINE void count_matches(std::span<const std::uint8_t> word, const std::uint8_t* table, std::uint8_t* matches) {
  const hn::CappedTag<std::uint8_t, comparison_lanes / 4> d;
  const std::size_t lanes = hn::Lanes(d);
  for (std::size_t x = 0; x < comparison_lanes; x += 4 * lanes) {
    auto a = hn::Zero(d);
    auto b = a;
    auto c = a;
    auto e = a;
    const std::uint8_t* at = table + x;
    for (const std::uint8_t symbol : word) {
      const auto wanted = hn::Set(d, symbol);
      a = hn::Sub(a, hn::VecFromMask(d, hn::Eq(wanted, hn::LoadU(d, at))));
      b = hn::Sub(b, hn::VecFromMask(d, hn::Eq(wanted, hn::LoadU(d, at + lanes))));
      c = hn::Sub(c, hn::VecFromMask(d, hn::Eq(wanted, hn::LoadU(d, at + 2 * lanes))));
      e = hn::Sub(e, hn::VecFromMask(d, hn::Eq(wanted, hn::LoadU(d, at + 3 * lanes))));
      at += comparison_lanes;
    }
    hn::StoreU(a, d, matches + x);
    hn::StoreU(b, d, matches + x + lanes);
    hn::StoreU(c, d, matches + x + 2 * lanes);
    hn::StoreU(e, d, matches + x + 3 * lanes);
  }
}

template <typename T>
void compare(std::span<T> weights, const T* base, std::size_t constant, std::span<const std::uint8_t> word,
             const std::uint8_t* table) {
  constexpr std::size_t most_symbols = 255;
  const auto all_differ = static_cast<T>(constant + word.size());
  for (std::size_t x = 0; x < weights.size(); x += comparison_lanes) {
    std::array<T, comparison_lanes> sums;
    for (std::size_t i = 0; i < comparison_lanes; ++i) sums[i] = static_cast<T>(base[x + i] + all_differ);
    for (std::size_t j = 0; j < word.size(); j += most_symbols) {
      std::array<std::uint8_t, comparison_lanes> matches;
      count_matches(word.subspan(j, std::min(most_symbols, word.size() - j)),
                    table + x * word.size() + j * comparison_lanes, matches.data());
      for (std::size_t i = 0; i < comparison_lanes; ++i) sums[i] -= matches[i];
    }
    for (std::size_t i = 0; i < comparison_lanes; ++i) weights[x + i] = sums[i];
  }
}

constexpr auto& walsh_narrow = walsh<std::uint8_t>;
constexpr auto& walsh_wide = walsh<std::uint32_t>;
constexpr auto& compare_narrow = compare<std::uint8_t>;
constexpr auto& compare_wide = compare<std::uint32_t>;

void tally_pairs(std::span<const std::uint8_t> first, const std::uint8_t* second, std::uint16_t stride,
                 std::uint32_t* counts) {
  constexpr std::size_t batch = 512;
  std::array<std::uint16_t, batch> cells;
  for (std::size_t done = 0; done < first.size(); done += batch) {
    const std::size_t size = std::min(batch, first.size() - done);
    for (std::size_t i = 0; i < size; ++i) {
      cells[i] = static_cast<std::uint16_t>(first[done + i] + stride * second[done + i]);
    }
#pragma GCC unroll 8
    for (std::size_t i = 0; i < size; ++i) ++counts[cells[i]];
  }
}

}  // namespace
}  // namespace fqcodes::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fqcodes::detail {

HWY_EXPORT(walsh_narrow);
HWY_EXPORT(walsh_wide);
HWY_EXPORT(compare_narrow);
HWY_EXPORT(compare_wide);
HWY_EXPORT(tally_pairs);

void walsh_weights(std::span<std::uint8_t> weights, const std::uint8_t* base, std::size_t constant,
                   std::span<const std::uint64_t> selected, const std::uint32_t* patterns) {
  HWY_DYNAMIC_DISPATCH(walsh_narrow)(weights, base, constant, selected, patterns);
}

void walsh_weights(std::span<std::uint32_t> weights, const std::uint32_t* base, std::size_t constant,
                   std::span<const std::uint64_t> selected, const std::uint32_t* patterns) {
  HWY_DYNAMIC_DISPATCH(walsh_wide)(weights, base, constant, selected, patterns);
}

void compared_weights(std::span<std::uint8_t> weights, const std::uint8_t* base, std::size_t constant,
                      std::span<const std::uint8_t> word, const std::uint8_t* table) {
  HWY_DYNAMIC_DISPATCH(compare_narrow)(weights, base, constant, word, table);
}

void compared_weights(std::span<std::uint32_t> weights, const std::uint32_t* base, std::size_t constant,
                      std::span<const std::uint8_t> word, const std::uint8_t* table) {
  HWY_DYNAMIC_DISPATCH(compare_wide)(weights, base, constant, word, table);
}

void count_pairs(std::span<const std::uint8_t> first, const std::uint8_t* second, std::uint16_t stride,
                 std::uint32_t* counts) {
  HWY_DYNAMIC_DISPATCH(tally_pairs)(first, second, stride, counts);
}

}  // namespace fqcodes::detail
#endif
