#pragma once

#include <vector>

#include <fqcodes/codes/search/detail/goal.hpp>

namespace fqcodes::detail {

/// The members of the known families, and their extensions, that lie near the goal. Those that come with a proof of
/// their distance are first.
[[nodiscard]] std::vector<CodeRecipe> known_codes(const Goal& goal);

}  // namespace fqcodes::detail
