#include <fqcodes/fields/detail/checks.hpp>

#include <fmt/core.h>

#include <fqcodes/fields/matrix.hpp>

namespace fqcodes::detail {

FieldPtr checked_field(FieldPtr field) {
  if (!field) throw InvalidInput("the field is null; make one with gf(q)");
  static_cast<void>(field->modulus());
  return field;
}

void require_index(std::size_t index, std::size_t size, std::string_view what) {
  if (index < size) return;
  if (size == 0) throw InvalidInput(fmt::format("{} {} is out of range: there are none", what, index));
  throw InvalidInput(fmt::format("{} {} is out of range: there are {}, numbered 0 to {}", what, index, size, size - 1));
}

void require_length(std::size_t found, std::size_t required, std::string_view what) {
  if (found != required) {
    throw InvalidInput(fmt::format("{} has {} symbol{}, but needs {}", what, found, found == 1 ? "" : "s", required));
  }
}

void require_supported_size(std::size_t size, std::string_view what) {
  if (size > max_length) throw InvalidInput(fmt::format("{} is {}, past the limit of {}", what, size, max_length));
}

}  // namespace fqcodes::detail
