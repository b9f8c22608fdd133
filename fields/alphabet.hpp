#pragma once

#include <concepts>

#include <fqcodes/fields/field.hpp>

namespace fqcodes {

/// A field as an argument: its order, as in `hamming(3, 4)`, or the field itself, as in `hamming(3, gf(4))`.
class Alphabet {
 public:
  // NOLINTBEGIN(google-explicit-constructor): the conversions are the purpose
  Alphabet(Element order) : field_(gf(order)) {}
  template <std::derived_from<Field> AnyField>
  Alphabet(std::shared_ptr<AnyField> field) : field_(std::move(field)) {
    if (!field_) throw InvalidInput("the field is a null pointer");
  }
  // NOLINTEND(google-explicit-constructor)

  [[nodiscard]] const FieldPtr& field() const noexcept { return field_; }
  const Field* operator->() const noexcept { return field_.get(); }

 private:
  FieldPtr field_;
};

}  // namespace fqcodes
