#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace fqcodes::detail {

/// The place of `name` among `names`. Throws `InvalidInput`, which lists them and says that it is not `what`, such
/// as "a method", if it has none.
[[nodiscard]] std::size_t find_name(std::string_view name, std::span<const std::string_view> names,
                                    std::string_view what);

/// "did you mean NAME?", if some of the names are a slip away from `typed`.
[[nodiscard]] std::optional<std::string> did_you_mean(std::string_view typed, const std::vector<std::string>& names);

}  // namespace fqcodes::detail
