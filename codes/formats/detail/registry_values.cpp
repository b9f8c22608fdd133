#include <fqcodes/codes/formats/detail/registry_values.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include <fqcodes/codes/formats/read.hpp>
#include <fqcodes/fields/detail/checks.hpp>

namespace fqcodes::detail {
namespace {

using ArgumentList = std::vector<Argument>;

std::string argument_in_prose(const Argument& argument) {
  if (const auto* number = held<std::int64_t>(argument)) return std::to_string(*number);
  if (const auto* number = held<std::uint64_t>(argument)) return std::to_string(*number);
  if (held<std::string>(argument) != nullptr) return "a text";
  if (held<ArgumentList>(argument) != nullptr) return "a list";
  if (held<FieldPtr>(argument) != nullptr) return "a field";
  if (held<LinearCode>(argument) != nullptr) return "a code";
  if (held<Polynomial>(argument) != nullptr) return "a polynomial";
  if (held<Vector>(argument) != nullptr) return "a word";
  return held<Matrix>(argument) != nullptr ? "a matrix" : "None";
}

bool is_integer_argument(const Argument& argument) {
  return held<std::int64_t>(argument) != nullptr || held<std::uint64_t>(argument) != nullptr;
}

template <typename Typed>
const Typed& over_field(const Typed& value, const Field& field) {
  require_same_field(field, *value.field(), "the call");
  return value;
}

}  // namespace

void refuse_argument(const Argument& argument, std::string_view name, std::string_view wanted) {
  throw InvalidInput(fmt::format("{} must be {}, but is {}", name, wanted, argument_in_prose(argument)));
}

FieldPtr field_within(const Argument& argument) {
  if (const auto* polynomial = held<Polynomial>(argument)) return polynomial->field();
  if (const auto* word = held<Vector>(argument)) return word->field();
  if (const auto* matrix = held<Matrix>(argument)) return matrix->field();
  if (const auto* items = held<ArgumentList>(argument)) {
    for (const Argument& item : *items) {
      if (FieldPtr field = field_within(item)) return field;
    }
  }
  return nullptr;
}

std::uint64_t as_unsigned(const Argument& argument, std::string_view name) {
  if (const auto* number = held<std::uint64_t>(argument)) return *number;
  const auto* number = held<std::int64_t>(argument);
  if (number == nullptr || *number < 0) refuse_argument(argument, name, "an integer that is not negative");
  return static_cast<std::uint64_t>(*number);
}

std::int64_t as_signed(const Argument& argument, std::string_view name) {
  if (const auto* number = held<std::int64_t>(argument)) return *number;
  const auto* number = held<std::uint64_t>(argument);
  if (number == nullptr || *number > std::uint64_t{std::numeric_limits<std::int64_t>::max()}) {
    refuse_argument(argument, name, "an integer below 2^63");
  }
  return static_cast<std::int64_t>(*number);
}

const std::string& as_text(const Argument& argument, std::string_view name) {
  if (const auto* text = held<std::string>(argument)) return *text;
  refuse_argument(argument, name, "a text in quotes");
}

const ArgumentList& as_list(const Argument& argument, std::string_view name) {
  if (const auto* items = held<ArgumentList>(argument)) return *items;
  refuse_argument(argument, name, "a list");
}

Element as_element(const Argument& argument, const Field& field, std::string_view name) {
  if (const auto* number = held<std::uint64_t>(argument)) return field.require_element(*number);
  if (const auto* number = held<std::int64_t>(argument)) return field.from_integer(*number);
  refuse_argument(argument, name, "an element of " + field.name());
}

Vector as_word(const Argument& argument, const FieldPtr& field, std::string_view name) {
  if (const auto* word = held<Vector>(argument)) return over_field(*word, *field);
  if (const auto* text = held<std::string>(argument)) return parse_word(*text, field);
  const auto* items = held<ArgumentList>(argument);
  if (items == nullptr) refuse_argument(argument, name, "a list of elements, or a word in quotes such as \"1011\"");
  const std::string item_name = fmt::format("each symbol of {}", name);
  Vector word(field, items->size());
  for (std::size_t j = 0; j < word.size(); ++j) word.row().set(j, as_element((*items)[j], *field, item_name));
  return word;
}

Matrix as_matrix(const Argument& argument, const FieldPtr& field, std::string_view name) {
  if (const auto* matrix = held<Matrix>(argument)) return over_field(*matrix, *field);
  if (const auto* text = held<std::string>(argument)) return over_field(parse_matrix(*text, {.q = field}), *field);
  const auto* items = held<ArgumentList>(argument);
  if (items == nullptr && held<Vector>(argument) == nullptr) {
    refuse_argument(argument, name, "a list of rows, or a matrix in quotes such as \"1011;0110\"");
  }
  const bool is_one_row = items == nullptr || (!items->empty() && is_integer_argument(items->front()));
  Matrix matrix(field, 0, 0);
  for (const Argument& item : is_one_row ? std::span(&argument, 1) : std::span(*items)) {
    const Vector row = as_word(item, field, fmt::format("row {} of {}", matrix.rows(), name));
    if (matrix.rows() == 0) matrix = Matrix(field, 0, row.size());
    if (row.size() != matrix.columns()) {
      throw InvalidInput(
          fmt::format("row {} has {} symbols, but row 0 has {}", matrix.rows(), row.size(), matrix.columns()));
    }
    matrix.append_row(row);
  }
  return matrix;
}

Polynomial as_polynomial(const Argument& argument, const FieldPtr& field, std::string_view name) {
  if (const auto* polynomial = held<Polynomial>(argument)) return over_field(*polynomial, *field);
  if (const auto* text = held<std::string>(argument)) return Polynomial::parse(field, *text);
  if (is_integer_argument(argument)) return Polynomial(field, {as_element(argument, *field, name)});
  if (held<ArgumentList>(argument) == nullptr && held<Vector>(argument) == nullptr) {
    refuse_argument(argument, name, "a polynomial in quotes such as \"x^3+x+1\", or a list of coefficients");
  }
  return Polynomial(field, as_word(argument, field, name).symbols());
}

}  // namespace fqcodes::detail
