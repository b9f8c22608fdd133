#include <fqcodes/codes/cosets/kernels/bitmap_shift.hpp>

#include <array>
#include <bit>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "fqcodes/codes/cosets/kernels/bitmap_shift.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace fqcodes::detail::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

// For each shift within a byte: the images of the 16 low nibbles, then those of the 16 high ones.
constexpr auto shifted_nibbles = [] {
  std::array<std::array<std::uint8_t, 32>, 8> images{};
  for (unsigned shift = 0; shift < 8; ++shift) {
    for (unsigned i = 0; i < 32; ++i) {
      const unsigned byte = i < 16 ? i : (i - 16) << 4;
      for (unsigned bit = 0; bit < 8; ++bit) images[shift][i] |= ((byte >> bit) & 1) << (bit ^ shift);
    }
  }
  return images;
}();

std::size_t merge_bitmap(std::span<std::uint64_t> target, const std::uint64_t* source, std::size_t shift,
                         std::uint64_t* fresh) {
  const auto* from = reinterpret_cast<const std::uint8_t*>(source);
  auto* to = reinterpret_cast<std::uint8_t*>(fresh);
  const std::uint8_t* images = shifted_nibbles[shift % 8].data();
  const std::size_t byte_shift = shift / 8;
#if HWY_TARGET == HWY_SCALAR
  for (std::size_t i = 0; i < target.size_bytes(); ++i) {
    to[i] = images[from[i ^ byte_shift] % 16] | images[16 + from[i ^ byte_shift] / 16];
  }
#else
  const hn::Full128<std::uint8_t> d;
  const auto low = hn::LoadU(d, images);
  const auto high = hn::LoadU(d, images + 16);
  const auto order = hn::Xor(hn::Iota(d, 0), hn::Set(d, static_cast<std::uint8_t>(byte_shift % 16)));
  for (std::size_t i = 0; i < target.size_bytes(); i += 16) {
    const auto bytes = hn::TableLookupBytes(hn::LoadU(d, from + (i ^ (byte_shift / 16 * 16))), order);
    hn::StoreU(hn::Or(hn::TableLookupBytes(low, hn::And(bytes, hn::Set(d, 15))),
                      hn::TableLookupBytes(high, hn::ShiftRight<4>(bytes))),
               d, to + i);
  }
#endif
  for (std::size_t i = 0; i < target.size(); ++i) {
    const std::uint64_t changed = fresh[i] & ~target[i];
    fresh[i] = changed;
    target[i] |= changed;
  }
  std::size_t count = 0;
#pragma GCC unroll 4
  for (std::size_t i = 0; i < target.size(); ++i) count += std::popcount(fresh[i]);
  return count;
}

}  // namespace
}  // namespace fqcodes::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fqcodes::detail {

HWY_EXPORT(merge_bitmap);

std::size_t merge_shifted(std::span<std::uint64_t> target, const std::uint64_t* source, std::size_t shift,
                          std::uint64_t* fresh) {
  return HWY_DYNAMIC_DISPATCH(merge_bitmap)(target, source, shift, fresh);
}

}  // namespace fqcodes::detail
#endif
