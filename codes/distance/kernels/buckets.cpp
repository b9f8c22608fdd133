#include <fqcodes/codes/distance/kernels/buckets.hpp>

#include <algorithm>

#include <fqcodes/codes/distance/kernels/signature_weight.hpp>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "fqcodes/codes/distance/kernels/buckets.cpp"
#include <hwy/foreach_target.h>
// foreach_target.h must come first.
#include <fqcodes/codes/distance/kernels/weigher.hpp>
#include <fqcodes/fields/detail/rows.hpp>

HWY_BEFORE_NAMESPACE();
namespace fqcodes::detail::HWY_NAMESPACE {

void fill_buckets_here(Buckets& buckets, Planes& list, std::size_t size) {
  const std::size_t count = std::size_t{1} << buckets.hash.bits;
  buckets.starts.assign(count + 1, 0);
  buckets.words.resize(std::max(buckets.words.size(), size + buckets.usual_size + Planes::slack));
  buckets.places.resize(std::max(buckets.places.size(), size));
  std::uint16_t* HWY_RESTRICT starts = buckets.starts.data();
  std::uint64_t* HWY_RESTRICT words = buckets.words.data();
  std::uint16_t* HWY_RESTRICT places = buckets.places.data();
  std::uint64_t* HWY_RESTRICT keys = list.plane(buckets.shape.planes());
  const std::uint64_t* HWY_RESTRICT signatures = list.plane(0);
  const std::uint64_t multiplier = buckets.hash.multiplier;
  const unsigned shift = 64 - buckets.hash.bits;

  // A key becomes its bucket and its rank there, so that the last pass has no chain of dependent stores.
  for (std::size_t i = 0; i < size; ++i) {
    const std::uint64_t bucket = keys[i] * multiplier >> shift;
    keys[i] = bucket << 16 | starts[bucket]++;
  }
  unsigned total = 0;
  for (std::size_t bucket = 0; bucket <= count; ++bucket) {
    const unsigned members = starts[bucket];
    starts[bucket] = static_cast<std::uint16_t>(total);
    total += members;
  }
  for (std::size_t i = 0; i < size; ++i) {
    const std::size_t at = starts[keys[i] >> 16] + (keys[i] & 0xffff);
    words[at] = signatures[i];
    places[at] = static_cast<std::uint16_t>(i);
  }
}

// The first probe from j on that may have a partner. It weighs `usual_size` elements whatever the bucket holds, since
// a branch that is hard to predict would cost more. `vectors` is that size in vectors, or 0 if it is not a constant.
template <bool binary, std::size_t vectors>
HWY_NOINLINE std::size_t next_suspect(const Buckets& buckets, const Planes& probes, std::size_t j, std::size_t size,
                                      std::int64_t limit) {
  const WordTag d;
  const std::size_t step = hn::Lanes(d);
  const std::uint16_t* const starts = buckets.starts.data();
  const std::uint64_t* const words = buckets.words.data();
  const std::uint64_t* const keys = probes.plane(buckets.shape.planes());
  const std::uint64_t* const signatures = probes.plane(0);
  const std::uint64_t multiplier = buckets.hash.multiplier;
  const unsigned shift = 64 - buckets.hash.bits;
  const unsigned symbol_bits = buckets.shape.symbol_bits;
  const std::size_t usual = (vectors != 0 ? vectors : (buckets.usual_size + step - 1) / step) * step;

  for (; j < size; ++j) {
    const std::uint64_t bucket = keys[j] * multiplier >> shift;
    const std::size_t begin = starts[bucket];
    const std::size_t members = starts[bucket + 1] - begin;
    const Words probe = hn::Set(d, signatures[j]);
    const auto weights = [&](std::size_t i) HWY_ATTR {
      return weigh<binary>(hn::Xor(probe, hn::LoadU(d, words + begin + i)), symbol_bits);
    };
    Words least = weights(0);
    for (std::size_t i = step; i < usual; i += step) least = lesser(least, weights(i));
    if (HWY_UNLIKELY(members > usual)) {
      for (std::size_t i = usual; i < members; i += step) least = lesser(least, weights(i));
    }
    if (HWY_UNLIKELY(any_within(least, limit))) break;
  }
  return j;
}

template <bool binary>
auto* suspect_finder(std::size_t usual_size) {
  const std::size_t step = hn::Lanes(WordTag());
  if (usual_size <= step) return next_suspect<binary, 1>;
  return usual_size <= 2 * step ? next_suspect<binary, 2> : next_suspect<binary, 0>;
}

void probe_buckets_here(const Buckets& buckets, const Planes& list, const Planes& probes, std::size_t size,
                        std::int64_t limit, PairSink& sink) {
  const SignatureShape shape = buckets.shape;
  auto* next =
      shape.symbol_bits == 1 ? suspect_finder<true>(buckets.usual_size) : suspect_finder<false>(buckets.usual_size);
  for (std::size_t j = 0; (j = next(buckets, probes, j, size, limit)) < size; ++j) {
    const std::uint64_t bucket = probes.plane(shape.planes())[j] * buckets.hash.multiplier >> (64 - buckets.hash.bits);
    const std::uint64_t probe = probes.plane(0)[j];
    for (std::size_t at = buckets.starts[bucket]; at < buckets.starts[bucket + 1]; ++at) {
      if (nonzero_symbols(probe ^ buckets.words[at], shape.symbol_bits) > limit) continue;
      if (pair_weight(shape, list, buckets.places[at], probes, j) > limit) continue;
      limit = sink.take(buckets.places[at], j);
      if (limit < 0) return;
    }
  }
}

}  // namespace fqcodes::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fqcodes::detail {

HWY_EXPORT(fill_buckets_here);
HWY_EXPORT(probe_buckets_here);

void fill_buckets(Buckets& buckets, Planes& list, std::size_t size) {
  HWY_DYNAMIC_DISPATCH(fill_buckets_here)(buckets, list, size);
}

void probe_buckets(const Buckets& buckets, const Planes& list, const Planes& probes, std::size_t size,
                   std::int64_t limit, PairSink& sink) {
  if (limit >= 0) HWY_DYNAMIC_DISPATCH(probe_buckets_here)(buckets, list, probes, size, limit, sink);
}

}  // namespace fqcodes::detail
#endif
