#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <fqcodes/codes/linear_code.hpp>
#include <fqcodes/fields/polynomial.hpp>

namespace fqcodes::detail {

/// Writes a `Structure::expression`, as in `Call("bch").add(n).add(delta).q(field).text()`.
class Call {
 public:
  explicit Call(std::string_view name) : text_(std::string(name) + "(") {}

  template <typename Value>
  Call& add(const Value& value) {
    return append("", written(value));
  }
  /// Adds `name=value`, if `wanted`.
  template <typename Value>
  Call& named(std::string_view name, const Value& value, bool wanted = true) {
    return wanted ? append(name, written(value)) : *this;
  }
  /// Adds `q=...`, unless the field is GF(2).
  Call& q(const FieldPtr& field) { return named("q", field, field->order() != 2); }

  /// Empty if an argument has no expression, or if the call is too long or too deep to be evaluated.
  [[nodiscard]] std::string text() const;

 private:
  static std::string written(std::integral auto number) { return std::to_string(number); }
  static std::string written(const FieldPtr& field);
  static std::string written(const LinearCode& code);
  static std::string written(const Polynomial& polynomial);
  static std::string written(const Vector& word);
  static std::string written(const Matrix& matrix);
  template <typename Item>
  static std::string written(const std::vector<Item>& items) {
    std::string list = "[";
    for (const Item& item : items) list += (list.size() > 1 ? ", " : "") + written(item);
    return list + "]";
  }

  Call& append(std::string_view name, const std::string& value);

  std::string text_;
  bool complete_ = true;
};

}  // namespace fqcodes::detail
