#include <fqcodes/codes/formats/detail/registry_arguments.hpp>

#include <fmt/core.h>

#include <algorithm>

#include <fqcodes/codes/detail/prose.hpp>
#include <fqcodes/codes/formats/detail/registry_values.hpp>

namespace fqcodes::detail {
namespace {

bool is_omitted(const Argument& argument) { return held<std::monostate>(argument) != nullptr; }

bool is_row_of_polynomials(const Argument& argument) {
  const auto* items = held<std::vector<Argument>>(argument);
  return items != nullptr && std::any_of(items->begin(), items->end(), [](const Argument& item) {
           return held<std::int64_t>(item) == nullptr && held<std::uint64_t>(item) == nullptr;
         });
}

}  // namespace

std::vector<Argument> match_arguments(std::span<const Parameter> parameters, std::vector<Argument> arguments,
                                      std::string_view usage) {
  const auto refuse = [&](const std::string& fault) { return InvalidInput(fmt::format("{}; use {}", fault, usage)); };
  std::vector<Argument> values(parameters.size());
  std::vector<bool> given(parameters.size());
  bool named = false;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const std::string& name = arguments[i].name;
    if (name.empty() && named) throw refuse("an argument without a name follows a named one");
    named = !name.empty();
    std::size_t place = named ? 0 : i;
    while (named && place < parameters.size() && parameters[place].name != name) ++place;
    if (place >= parameters.size()) {
      throw refuse(named ? fmt::format("there is no parameter '{}'", name)
                         : fmt::format("{} were given, which is too many", counted(arguments.size(), "argument")));
    }
    if (given[place]) throw refuse(fmt::format("{} is given twice", name));
    given[place] = true;
    values[place] = std::move(arguments[i]);
  }
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    // A missing field may still follow from the options or from another argument.
    if (parameters[i].default_value.empty() && parameters[i].kind != ParameterKind::field && is_omitted(values[i])) {
      throw refuse(fmt::format("{} is missing", parameters[i].name));
    }
  }
  return values;
}

BoundArguments::BoundArguments(const Builder& builder, std::vector<Argument> arguments,
                               const ExpressionOptions& options, const Budget& budget)
    : builder_(builder),
      options_(options),
      budget_(budget),
      values_(match_arguments(builder.parameters, std::move(arguments), signature(builder))) {}

std::optional<std::size_t> BoundArguments::index_of(std::string_view name) const {
  for (std::size_t i = 0; i < values_.size(); ++i) {
    if (builder_.parameters[i].name == name) return i;
  }
  return std::nullopt;
}

const Argument& BoundArguments::value(std::string_view name) const { return values_[index_of(name).value()]; }

FieldPtr BoundArguments::element_field() const {
  return index_of("code") ? code().field() : field(index_of("extension") ? "extension" : "q");
}

bool BoundArguments::has(std::string_view name) const { return !is_omitted(value(name)); }

bool BoundArguments::is_text(std::string_view name) const { return held<std::string>(value(name)) != nullptr; }

std::uint64_t BoundArguments::integer(std::string_view name) const {
  if (has(name)) return as_unsigned(value(name), name);
  return std::stoull(std::string(builder_.parameters[*index_of(name)].default_value));
}

bool BoundArguments::flag(std::string_view name) const {
  if (!has(name)) return builder_.parameters[*index_of(name)].default_value == "True";
  if (integer(name) > 1) refuse_argument(value(name), name, "True or False");
  return integer(name) == 1;
}

Element BoundArguments::element(std::string_view name) const { return as_element(value(name), *element_field(), name); }

FieldPtr BoundArguments::field(std::string_view name) const {
  if (const auto* given = held<FieldPtr>(value(name)); given != nullptr && *given) return *given;
  FieldPtr typed;
  if (name == "extension" || !index_of("extension")) {
    for (const Argument& other : values_) typed = typed ? typed : field_within(other);
  }
  if (has(name)) {
    const Element order = as_unsigned(value(name), name);
    if (typed && typed->order() == order) return typed;
    return options_.q && options_.q->field()->order() == order ? options_.q->field() : gf(order);
  }
  if (typed) return typed;
  if (options_.q && name == "q") return options_.q->field();
  if (builder_.parameters[*index_of(name)].default_value.empty()) {
    throw InvalidInput(fmt::format("{} is missing; use {}", name, signature(builder_)));
  }
  return gf(2);
}

LinearCode BoundArguments::code(std::string_view name) const {
  if (const auto* given = held<LinearCode>(value(name))) return *given;
  refuse_argument(value(name), name, "a code, such as hamming(3) or generator(\"101;011\")");
}

Positions BoundArguments::positions(std::string_view name) const {
  if (held<std::vector<Argument>>(value(name)) == nullptr) return {as_unsigned(value(name), name)};
  const std::string item_name = fmt::format("each entry of {}", name);
  Positions list;
  for (const Argument& item : as_list(value(name), name)) list.push_back(as_unsigned(item, item_name));
  return list;
}

std::optional<Vector> BoundArguments::word(std::string_view name) const {
  return has(name) ? std::optional(as_word(value(name), element_field(), name)) : std::nullopt;
}

std::vector<Element> BoundArguments::elements(std::string_view name) const {
  return has(name) ? word(name)->symbols() : std::vector<Element>();
}

std::optional<Matrix> BoundArguments::matrix(std::string_view name) const {
  return has(name) ? std::optional(as_matrix(value(name), element_field(), name)) : std::nullopt;
}

Polynomial BoundArguments::polynomial(std::string_view name) const {
  return as_polynomial(value(name), element_field(), name);
}

std::vector<std::vector<Polynomial>> BoundArguments::polynomials(std::string_view name) const {
  const FieldPtr over = element_field();
  const std::vector<Argument>& items = as_list(value(name), name);
  const bool has_rows = std::any_of(items.begin(), items.end(), is_row_of_polynomials);
  std::vector<std::vector<Polynomial>> rows;
  for (const Argument& row : has_rows ? std::span(items) : std::span(&value(name), 1)) {
    rows.emplace_back();
    for (const Argument& item : as_list(row, fmt::format("each row of {}", name))) {
      rows.back().push_back(as_polynomial(item, over, fmt::format("each entry of {}", name)));
    }
  }
  return rows;
}

std::vector<std::vector<std::int64_t>> BoundArguments::table(std::string_view name) const {
  const std::string item_name = fmt::format("each entry of {}", name);
  std::vector<std::vector<std::int64_t>> rows;
  for (const Argument& row : as_list(value(name), name)) {
    rows.emplace_back();
    for (const Argument& item : as_list(row, fmt::format("each row of {}", name))) {
      rows.back().push_back(as_signed(item, item_name));
    }
  }
  return rows;
}

std::string BoundArguments::text(std::string_view name) const { return as_text(value(name), name); }

}  // namespace fqcodes::detail
