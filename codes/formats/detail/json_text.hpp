#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <fqcodes/fields/row.hpp>

namespace fqcodes::detail {

/// Text as a JSON string, with its quotes. Bytes that are no UTF-8 become U+FFFD.
[[nodiscard]] std::string quote_json(std::string_view text);

/// The inverse, or nothing if `quoted` is no JSON string.
[[nodiscard]] std::optional<std::string> unquote_json(std::string_view quoted);

}  // namespace fqcodes::detail
