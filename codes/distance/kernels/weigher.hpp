// Weights of signatures, lane by lane. Highway includes this once for each target.
#if defined(FQCODES_DISTANCE_WEIGHER) == defined(HWY_TARGET_TOGGLE)
#ifdef FQCODES_DISTANCE_WEIGHER
#undef FQCODES_DISTANCE_WEIGHER
#else
#define FQCODES_DISTANCE_WEIGHER
#endif

#include <hwy/highway.h>

#include <fqcodes/codes/distance/kernels/signature_weight.hpp>

// These targets have no vector popcount, and look up four bits at a time.
#undef FQCODES_WEIGH_BY_SHUFFLE
#define FQCODES_WEIGH_BY_SHUFFLE (HWY_TARGET == HWY_SSE4 || HWY_TARGET == HWY_AVX2 || HWY_TARGET == HWY_AVX3)

HWY_BEFORE_NAMESPACE();
namespace fqcodes::detail::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using WordTag = hn::CappedTag<std::uint64_t, 8>;
using Words = hn::Vec<WordTag>;

/// The number of non-zero symbols in each word. Kernels take `binary` as a constant, so that it costs no branch.
template <bool binary>
HWY_INLINE Words weigh(Words words, unsigned symbol_bits) {
  const WordTag d;
#if FQCODES_WEIGH_BY_SHUFFLE
  const hn::Repartition<std::uint8_t, WordTag> bytes;
  const auto table = hn::LoadDup128(bytes, nibble_distances(binary ? 1 : symbol_bits));
  const auto low = hn::Set(d, 0x0f0f0f0f0f0f0f0f);
  return hn::SumsOf8(hn::Add(hn::TableLookupBytes(table, hn::BitCast(bytes, hn::And(words, low))),
                             hn::TableLookupBytes(table, hn::BitCast(bytes, hn::And(hn::ShiftRight<4>(words), low)))));
#else
  if constexpr (!binary) {
    words = hn::Or(words, hn::ShiftRight<1>(words));
    words = hn::Or(words, hn::ShiftRightSame(words, symbol_bits == 4 ? 2 : 0));
    words = hn::And(words, hn::Set(d, symbol_low_bits(symbol_bits)));
  }
  return hn::PopulationCount(words);
#endif
}

/// The lesser of two weights, which are below 2^32.
HWY_INLINE Words lesser(Words a, Words b) {
#if FQCODES_WEIGH_BY_SHUFFLE
  const hn::Repartition<std::uint32_t, WordTag> halves;
  return hn::BitCast(WordTag(), hn::Min(hn::BitCast(halves, a), hn::BitCast(halves, b)));
#else
  return hn::Min(a, b);
#endif
}

HWY_INLINE bool any_within(Words weights, std::int64_t limit) {
  const hn::RebindToSigned<WordTag> d;
  return !hn::AllTrue(d, hn::Gt(hn::BitCast(d, weights), hn::Set(d, limit)));
}

}  // namespace fqcodes::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
