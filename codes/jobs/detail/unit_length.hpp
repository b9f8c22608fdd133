#pragma once

#include <algorithm>

namespace fqcodes::detail {

/// How long the units of a stage of that many seconds should be: enough of them to share out evenly, short enough that
/// a kill loses little, and long enough that one process can hand them to a thousand cores.
[[nodiscard]] inline double unit_seconds(double stage_seconds) {
  return std::max(std::clamp(stage_seconds / 128, 0.0002, 0.064), std::min(stage_seconds / 1e6, 0.25));
}

}  // namespace fqcodes::detail
