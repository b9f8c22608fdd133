#pragma once

#include <concepts>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <fqcodes/fields/integer.hpp>
#include <fqcodes/fields/matrix.hpp>

namespace fqcodes::cli {

class Json;

/// The members of a JSON object, in order.
using Record = std::vector<std::pair<std::string, Json>>;

/// A JSON value, held as its text. Words are arrays, exact counts are decimal strings, and what is absent is null.
class Json {
 public:
  Json(std::nullptr_t) : text_("null") {}
  Json(bool value) : text_(value ? "true" : "false") {}
  template <std::integral Number>
  Json(Number value) : text_(std::to_string(value)) {}
  /// Null unless finite.
  Json(double value);
  Json(std::string_view value);
  Json(const char* value) : Json(std::string_view(value)) {}
  Json(const std::string& value) : Json(std::string_view(value)) {}
  Json(const Integer& count);
  Json(Limit limit) : Json(to_string(limit)) {}
  Json(ConstRow word);
  Json(const Vector& word) : Json(word.row()) {}
  Json(const Matrix& matrix);
  Json(const Record& members);

  template <class Value>
  Json(const std::optional<Value>& value) : Json(value ? Json(*value) : Json(nullptr)) {}

  template <class Item>
  Json(const std::vector<Item>& items) : text_("[") {
    for (const Item& item : items) text_.append(text_.size() > 1 ? "," : "").append(Json(item).text());
    text_ += ']';
  }

  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  std::string text_;
};

}  // namespace fqcodes::cli
