#include <fqcodes/decoders/kernels/check_updates.hpp>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "fqcodes/decoders/kernels/check_updates.cpp"
#include <hwy/foreach_target.h>
// foreach_target.h comes first.
#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace fqcodes::detail::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, frame_lanes>;

// A magnitude x is held as u = e^-x. The check rule is then (u + v) / (1 + uv), which unlike a product of tanh does not
// saturate in single precision. Messages stop at 40, where uv is still a normal number.
struct SumProductRule {
  using V = hn::Vec<Floats>;
  HWY_INLINE V neutral() const { return hn::Set(Floats(), 4.25e-18F); }
  HWY_INLINE V enter(V magnitude) const {
    return hn::Exp(Floats(), hn::Neg(hn::Min(magnitude, hn::Set(Floats(), 40))));
  }
  HWY_INLINE V combine(V u, V v) const { return hn::Div(hn::Add(u, v), hn::MulAdd(u, v, hn::Set(Floats(), 1))); }
  HWY_INLINE V leave(V u) const { return hn::Abs(hn::Log(Floats(), u)); }
};

struct MinSumRule {
  using V = hn::Vec<Floats>;
  HWY_INLINE V neutral() const { return hn::Set(Floats(), 1e4F); }
  HWY_INLINE V enter(V magnitude) const { return magnitude; }
  HWY_INLINE V combine(V a, V b) const { return hn::Min(a, b); }
  HWY_INLINE V leave(V least) const { return hn::Mul(least, hn::Set(Floats(), scaling)); }
  float scaling;
};

// The message to a variable combines the inputs before it with those after it.
template <class Rule>
HWY_INLINE void update_checks(const CheckGraph& graph, float* beliefs, float* messages, float* scratch, Rule rule) {
  const Floats d;
  for (std::size_t check = 0; check + 1 < graph.starts.size(); ++check) {
    const std::size_t first = graph.starts[check];
    const std::size_t degree = graph.starts[check + 1] - first;
    for (std::size_t lane = 0; lane < frame_lanes; lane += hn::Lanes(d)) {
      auto signs = hn::Zero(d);
      auto before = rule.neutral();
      for (std::size_t i = 0; i < degree; ++i) {
        const auto input = hn::Sub(hn::LoadU(d, beliefs + graph.variables[first + i] * frame_lanes + lane),
                                   hn::LoadU(d, messages + (first + i) * frame_lanes + lane));
        const auto entered = rule.enter(hn::Abs(input));
        float* saved = scratch + 3 * i * frame_lanes;
        hn::StoreU(input, d, saved);
        hn::StoreU(entered, d, saved + frame_lanes);
        hn::StoreU(before, d, saved + 2 * frame_lanes);
        signs = hn::Xor(signs, input);
        before = rule.combine(before, entered);
      }
      auto after = rule.neutral();
      for (std::size_t i = degree; i-- > 0;) {
        const float* saved = scratch + 3 * i * frame_lanes;
        const auto input = hn::LoadU(d, saved);
        const auto magnitude = rule.leave(rule.combine(hn::LoadU(d, saved + 2 * frame_lanes), after));
        const auto message = hn::CopySignToAbs(magnitude, hn::Xor(signs, input));
        hn::StoreU(message, d, messages + (first + i) * frame_lanes + lane);
        hn::StoreU(hn::Add(input, message), d, beliefs + graph.variables[first + i] * frame_lanes + lane);
        after = rule.combine(after, hn::LoadU(d, saved + frame_lanes));
      }
    }
  }
}

void sum_product(const CheckGraph& graph, float* beliefs, float* messages, float* scratch) {
  update_checks(graph, beliefs, messages, scratch, SumProductRule{});
}

void min_sum(const CheckGraph& graph, float* beliefs, float* messages, float* scratch, float scaling) {
  update_checks(graph, beliefs, messages, scratch, MinSumRule{scaling});
}

unsigned unsettled(const CheckGraph& graph, const float* beliefs, std::size_t size) {
  const Floats d;
  unsigned frames = 0;
  for (std::size_t lane = 0; lane < frame_lanes; lane += hn::Lanes(d)) {
    auto odd = hn::Zero(d);
    for (std::size_t check = 0; check + 1 < graph.starts.size(); ++check) {
      auto signs = hn::Zero(d);
      for (std::size_t edge = graph.starts[check]; edge < graph.starts[check + 1]; ++edge) {
        signs = hn::Xor(signs, hn::LoadU(d, beliefs + graph.variables[edge] * frame_lanes + lane));
      }
      odd = hn::Or(odd, signs);
    }
    auto least = hn::CopySignToAbs(hn::Set(d, 1), odd);
    for (std::size_t i = lane; i < size; i += frame_lanes) least = hn::Min(least, hn::Abs(hn::LoadU(d, beliefs + i)));
    float lanes[frame_lanes];
    hn::StoreU(least, d, lanes);
    for (std::size_t i = 0; i < hn::Lanes(d); ++i) frames |= (lanes[i] > 0 ? 0U : 1U) << (lane + i);
  }
  return frames;
}

}  // namespace fqcodes::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fqcodes::detail {

HWY_EXPORT(sum_product);
HWY_EXPORT(min_sum);
HWY_EXPORT(unsettled);

void sum_product_pass(const CheckGraph& graph, std::span<float> beliefs, std::span<float> messages,
                      std::span<float> scratch) {
  HWY_DYNAMIC_DISPATCH(sum_product)(graph, beliefs.data(), messages.data(), scratch.data());
}

void min_sum_pass(const CheckGraph& graph, std::span<float> beliefs, std::span<float> messages,
                  std::span<float> scratch, float scaling) {
  HWY_DYNAMIC_DISPATCH(min_sum)(graph, beliefs.data(), messages.data(), scratch.data(), scaling);
}

unsigned unsettled_frames(const CheckGraph& graph, std::span<const float> beliefs) {
  return HWY_DYNAMIC_DISPATCH(unsettled)(graph, beliefs.data(), beliefs.size());
}

}  // namespace fqcodes::detail
#endif
