#pragma once

#include <optional>

#include <fqcodes/codes/distance/minimum_distance.hpp>
#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes::detail {

/// `is_perfect` and `is_mds` from bounds on d that are at hand, with no search, or nothing if those do not decide.
[[nodiscard]] std::optional<bool> decide_perfect(const LinearCode& code, const DistanceBounds& bounds);
[[nodiscard]] std::optional<bool> decide_mds(const LinearCode& code, const DistanceBounds& bounds);

}  // namespace fqcodes::detail
