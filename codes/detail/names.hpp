#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace fqcodes::detail {

/// The place of `name` among `names`. Throws `InvalidInput`, which lists them and calls them a `what`, if it has none.
[[nodiscard]] std::size_t find_name(std::string_view name, std::span<const std::string_view> names,
                                    std::string_view what);

/// "did you mean NAME?", if some of the names are a slip away from `typed`.
[[nodiscard]] std::optional<std::string> did_you_mean(std::string_view typed, const std::vector<std::string>& names);

/// The items with `separator` between them.
[[nodiscard]] std::string join(const std::vector<std::string>& items, std::string_view separator);

/// "a, b and c", or the same with another last word.
[[nodiscard]] std::string list_in_prose(const std::vector<std::string>& items, std::string_view last_word = "and");

/// "1 row", "3 rows".
[[nodiscard]] std::string counted(std::size_t count, std::string_view noun);

/// "6th symbol (index 5)" for one position, "1st and 3rd symbols (indices 0 and 2)" for more. A long list is cut.
[[nodiscard]] std::string positions_in_prose(const std::vector<std::size_t>& positions, std::string_view noun);

}  // namespace fqcodes::detail
