#pragma once

#include <cstdint>
#include <vector>

#include <fqcodes/codes/equivalence/isometry.hpp>

namespace fqcodes::detail {

/// The image of a code, made from its systematic form. It needs neither G nor H, and no row reduction.
[[nodiscard]] LinearCode systematic_image(const Isometry& map, const LinearCode& code);

/// The map that does to the dual code what `map` does to the code.
[[nodiscard]] Isometry dual_map(const Isometry& map);

/// Orders the codes over one field. Two keys are equal exactly when the codes are.
using CodeKey = std::vector<std::uint64_t>;
[[nodiscard]] CodeKey code_key(const LinearCode& code);

}  // namespace fqcodes::detail
