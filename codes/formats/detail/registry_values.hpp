// Conversions of an `Argument` to the library's types. `name` is the parameter that an `InvalidInput` blames.
#pragma once

#include <fqcodes/codes/formats/detail/registry.hpp>

namespace fqcodes::detail {

template <typename Type>
[[nodiscard]] const Type* held(const Argument& argument) {
  return std::get_if<Type>(&argument.value);
}

/// Throws "`name` must be `wanted`, but is ...".
[[noreturn]] void refuse_argument(const Argument& argument, std::string_view name, std::string_view wanted);

/// The field of a polynomial, word or matrix in the argument, or null.
[[nodiscard]] FieldPtr field_within(const Argument& argument);

[[nodiscard]] std::uint64_t as_unsigned(const Argument& argument, std::string_view name);
[[nodiscard]] std::int64_t as_signed(const Argument& argument, std::string_view name);
[[nodiscard]] const std::string& as_text(const Argument& argument, std::string_view name);
[[nodiscard]] const std::vector<Argument>& as_list(const Argument& argument, std::string_view name);
[[nodiscard]] Element as_element(const Argument& argument, const Field& field, std::string_view name);
[[nodiscard]] Vector as_word(const Argument& argument, const FieldPtr& field, std::string_view name);
[[nodiscard]] Matrix as_matrix(const Argument& argument, const FieldPtr& field, std::string_view name);
[[nodiscard]] Polynomial as_polynomial(const Argument& argument, const FieldPtr& field, std::string_view name);

}  // namespace fqcodes::detail
