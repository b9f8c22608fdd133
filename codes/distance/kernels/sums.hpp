#pragma once

#include <span>

#include <fqcodes/codes/distance/kernels/planes.hpp>

namespace fqcodes::detail {

/// The elements `start + i` of a list, for i below `length`, are outer[`outer`] + inner[`inner` + i].
struct Run {
  std::uint32_t start;
  std::uint32_t length;
  std::uint32_t outer;
  std::uint32_t inner;
};

/// The run that holds element `position`.
[[nodiscard]] const Run& run_at(std::span<const Run> runs, std::size_t position);

/// Which planes a sum writes. Each of the first `squeezed` interleaves the low `digit_bits` bits of the lanes of
/// several source planes, so that no bit is spare. The next `copied` are one source plane each.
struct SumShape {
  Lanes lanes;
  unsigned digit_bits = 1;
  std::size_t squeezed = 0;
  std::size_t copied = 0;
};

/// Writes `count` elements of the list, from `first` on, to `out` from `offset` on.
void add_runs(const SumShape& shape, std::span<const Run> runs, std::size_t first, std::size_t count,
              const Planes& outer, const Planes& inner, Planes& out, std::size_t offset = 0);

}  // namespace fqcodes::detail
