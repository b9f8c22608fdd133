#include <fqcodes/codes/formats/detail/registry.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include <fqcodes/codes/detail/names.hpp>
#include <fqcodes/codes/detail/prose.hpp>
#include <fqcodes/codes/formats/detail/registry_entries.hpp>

namespace fqcodes::detail {
namespace {

struct RegistryTable {
  RegistryTable() {
    add(BuilderKind::family, family_entries());
    add(BuilderKind::construction, construction_entries());
    add(BuilderKind::matrix, matrix_entries());
  }

  void add(BuilderKind kind, const std::vector<RegistryEntry>& entries) {
    for (const RegistryEntry& entry : entries) {
      builders.push_back({entry.name, kind, entry.parameters, entry.summary, entry.example});
      functions.push_back(entry.build);
    }
  }

  std::vector<Builder> builders;
  std::vector<LinearCode (*)(const BoundArguments&)> functions;
};

const RegistryTable& registry_table() {
  static const RegistryTable table;
  return table;
}

}  // namespace

std::span<const Builder> registry() { return registry_table().builders; }

const Builder& find_builder(std::string_view name) {
  for (const Builder& builder : registry()) {
    if (builder.name == name) return builder;
  }
  const std::string shown(name.substr(0, 60));
  std::vector<std::string> names;
  for (const Builder& builder : registry()) names.emplace_back(builder.name);
  throw InvalidInput(fmt::format("'{}' is no family or construction; {}", shown,
                                 did_you_mean(shown, names).value_or("`fqcodes list` shows them")));
}

std::string signature(const Builder& builder) {
  std::vector<std::string> parameters;
  parameters.reserve(builder.parameters.size());
  for (const Parameter& parameter : builder.parameters) {
    parameters.push_back(
        fmt::format("{}{}{}", parameter.name, parameter.default_value.empty() ? "" : "=", parameter.default_value));
  }
  return fmt::format("{}({})", builder.name, join(parameters, ", "));
}

LinearCode build_code(std::string_view name, std::vector<Argument> arguments, const ExpressionOptions& options,
                      const Budget& budget) {
  const Builder& builder = find_builder(name);
  const auto build = registry_table().functions[static_cast<std::size_t>(&builder - registry().data())];
  return build(BoundArguments(builder, std::move(arguments), options, budget));
}

}  // namespace fqcodes::detail
