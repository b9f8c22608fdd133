// Small operations on text.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fqcodes::detail {

/// Text for a message: cut to a few dozen characters, on one line.
[[nodiscard]] std::string excerpt(std::string_view text);

[[nodiscard]] inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
[[nodiscard]] inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

[[nodiscard]] std::string lower_case(std::string_view text);

/// Without the spaces, tabs and line ends at either end.
[[nodiscard]] std::string_view trimmed(std::string_view text);

/// Whether `word` is one of the words of `list`, which has single spaces between them.
[[nodiscard]] bool is_among(std::string_view word, std::string_view list);

/// The value of a string of digits, unless it is empty, holds anything else or passes 2^64.
[[nodiscard]] std::optional<std::uint64_t> digits_value(std::string_view digits);

/// The number that all of `text` spells, such as "-1.5e3", "+2" or "inf", whatever the locale.
[[nodiscard]] std::optional<double> parse_real(std::string_view text);

/// The non-empty pieces of `text` between any of the `separators`.
[[nodiscard]] std::vector<std::string_view> split_items(std::string_view text, std::string_view separators);

}  // namespace fqcodes::detail
