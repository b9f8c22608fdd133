#include <fqcodes/codes/formats/detail/json_text.hpp>

#include <algorithm>
#include <nlohmann/json.hpp>

namespace fqcodes::detail {

std::string quote_json(std::string_view text) {
  if (std::all_of(text.begin(), text.end(), [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; })) {
    return std::string(1, '"').append(text) + '"';
  }
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::optional<std::string> unquote_json(std::string_view quoted) {
  const nlohmann::json value = nlohmann::json::parse(quoted, nullptr, false);
  if (!value.is_string()) return std::nullopt;
  return value.get<std::string>();
}

}  // namespace fqcodes::detail
