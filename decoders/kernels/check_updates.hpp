// Message passing on a sparse graph, for several frames side by side.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace fqcodes::detail {

/// The frames in flight. Every array of floats holds this many for each node or edge, one after another.
inline constexpr std::size_t frame_lanes = 8;

/// Check i touches the variables `variables[starts[i]]` up to `variables[starts[i + 1]]`.
struct CheckGraph {
  std::span<const std::size_t> starts;
  std::span<const std::uint32_t> variables;
};

/// Updates each check in turn, and the beliefs with it. `messages` has an entry for each edge, and `scratch` three for
/// each edge of the largest check.
void sum_product_pass(const CheckGraph& graph, std::span<float> beliefs, std::span<float> messages,
                      std::span<float> scratch);

/// The same with the least magnitude, times `scaling`, as the message.
void min_sum_pass(const CheckGraph& graph, std::span<float> beliefs, std::span<float> messages,
                  std::span<float> scratch, float scaling);

/// A bit for each frame that has a belief of 0, or whose signs fail a check.
[[nodiscard]] unsigned unsettled_frames(const CheckGraph& graph, std::span<const float> beliefs);

}  // namespace fqcodes::detail
