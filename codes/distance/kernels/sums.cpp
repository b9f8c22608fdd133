#include <fqcodes/codes/distance/kernels/sums.hpp>

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "fqcodes/codes/distance/kernels/sums.cpp"
#include <hwy/foreach_target.h>
// foreach_target.h must come first.
#include <hwy/cache_control.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace fqcodes::detail::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

template <bool odd>
HWY_INLINE void add_runs_in(const SumShape& shape, std::span<const Run> runs, std::size_t first, std::size_t count,
                            const Planes& outer, const Planes& inner, Planes& out, std::size_t offset) {
  const hn::CappedTag<std::uint64_t, 8> d;
  const std::size_t step = hn::Lanes(d);
  const Lanes lanes = shape.lanes;
  const auto top = hn::Set(d, lanes.top_bits());
  const auto moduli = hn::Set(d, lanes.ones * lanes.p);
  const auto keep = hn::Set(d, lanes.ones * ((std::uint64_t{1} << shape.digit_bits) - 1));
  const auto add = [&](auto a, const std::uint64_t* b) HWY_ATTR {
    if constexpr (odd) {
      const auto sum = hn::Add(a, hn::LoadU(d, b));
      const auto overflows = hn::And(hn::Add(sum, hn::Sub(top, moduli)), top);
      const auto low_bits = hn::Sub(overflows, hn::ShiftRightSame(overflows, static_cast<int>(lanes.width) - 1));
      return hn::Sub(sum, hn::And(low_bits, moduli));
    } else {
      return hn::Xor(a, hn::LoadU(d, b));
    }
  };
  const std::size_t outer_stride = outer.stride();
  const std::size_t inner_stride = inner.stride();
  const std::size_t out_stride = out.stride();
  const std::size_t squeezed = odd ? shape.squeezed : 0;
  const std::size_t copied = shape.squeezed + shape.copied - squeezed;
  const std::uint64_t* const outer_words = outer.plane(0);
  const std::uint64_t* const inner_words = inner.plane(0);
  std::uint64_t* target = out.plane(0) + offset;

  const Run* const last = &runs.back();
  const Run* run = &run_at(runs, first);
  for (std::size_t skip = first - run->start; count != 0; ++run, skip = 0) {
    const std::size_t length = std::min<std::size_t>(run->length - skip, count);
    const std::uint64_t* const ahead = inner_words + (last - run > 2 ? run + 2 : last)->inner;
    hwy::Prefetch(ahead);
    hwy::Prefetch(ahead + (copied > 1 ? inner_stride : 0));
    for (std::size_t i = 0; i < length; i += 4 * step) {
      const std::uint64_t* a = outer_words + run->outer;
      const std::uint64_t* b = inner_words + run->inner + skip + i;
      std::uint64_t* c = target + i;
      for (std::size_t plane = 0; plane < squeezed; ++plane, c += out_stride) {
        for (unsigned shift = 0; shift < lanes.width; shift += shape.digit_bits, a += outer_stride, b += inner_stride) {
          const auto term = hn::Set(d, *a);
          for (std::size_t j = 0; j < 4 * step; j += step) {
            const auto digits = hn::ShiftLeftSame(hn::And(add(term, b + j), keep), static_cast<int>(shift));
            hn::StoreU(shift == 0 ? digits : hn::Or(digits, hn::LoadU(d, c + j)), d, c + j);
          }
        }
      }
      for (std::size_t plane = 0; plane < copied; ++plane, a += outer_stride, b += inner_stride, c += out_stride) {
        const auto term = hn::Set(d, *a);
        for (std::size_t j = 0; j < 4 * step; j += step) hn::StoreU(add(term, b + j), d, c + j);
      }
    }
    target += length;
    count -= length;
  }
}

void add_runs_here(const SumShape& shape, std::span<const Run> runs, std::size_t first, std::size_t count,
                   const Planes& outer, const Planes& inner, Planes& out, std::size_t offset) {
  if (shape.lanes.p == 2) {
    add_runs_in<false>(shape, runs, first, count, outer, inner, out, offset);
  } else {
    add_runs_in<true>(shape, runs, first, count, outer, inner, out, offset);
  }
}

}  // namespace fqcodes::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fqcodes::detail {

HWY_EXPORT(add_runs_here);

const Run& run_at(std::span<const Run> runs, std::size_t position) {
  const Run* run = runs.data();
  for (std::size_t left = runs.size(); left > 1; left -= left / 2) {
    run += run[left / 2].start <= position ? left / 2 : 0;
  }
  return *run;
}

void add_runs(const SumShape& shape, std::span<const Run> runs, std::size_t first, std::size_t count,
              const Planes& outer, const Planes& inner, Planes& out, std::size_t offset) {
  if (count != 0) HWY_DYNAMIC_DISPATCH(add_runs_here)(shape, runs, first, count, outer, inner, out, offset);
}

}  // namespace fqcodes::detail
#endif
