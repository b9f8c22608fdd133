// What bounds on d decide.
#pragma once

#include <fqcodes/codes/distance/minimum_distance.hpp>

namespace fqcodes::detail {

/// Whether d >= `d`, or nothing if the bounds leave that open. The zero code reaches every distance.
[[nodiscard]] inline std::optional<bool> decide_at_least(const DistanceBounds& bounds, std::size_t d) {
  if (!bounds.lower || *bounds.lower >= d) return true;
  return *bounds.upper < d ? std::optional(false) : std::nullopt;
}

/// Throws `DistanceLimitReached` unless the bounds meet.
[[nodiscard]] inline DistanceBounds require_exact(DistanceBounds bounds) {
  if (!bounds.exact()) throw DistanceLimitReached(std::move(bounds));
  return bounds;
}

}  // namespace fqcodes::detail
