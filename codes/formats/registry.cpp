#include <fqcodes/codes/formats/registry.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <utility>

#include <fqcodes/codes/formats/detail/names.hpp>
#include <fqcodes/codes/formats/detail/registry_entries.hpp>
#include <fqcodes/fields/detail/number_theory.hpp>

namespace fqcodes {
namespace {

struct RegistryTable {
  RegistryTable() {
    add(BuilderKind::family, detail::family_entries());
    add(BuilderKind::construction, detail::construction_entries());
    add(BuilderKind::matrix, detail::matrix_entries());
  }

  void add(BuilderKind kind, const std::vector<detail::RegistryEntry>& entries) {
    for (const detail::RegistryEntry& entry : entries) {
      builders.push_back({entry.name, kind, entry.parameters, entry.summary, entry.example});
      functions.push_back(entry.build);
    }
  }

  std::vector<Builder> builders;
  std::vector<LinearCode (*)(const detail::BoundArguments&)> functions;
};

const RegistryTable& registry_table() {
  static const RegistryTable table;
  return table;
}

// The edit distance, but at most 1 if one name holds the other, or if `typed` is the initials of `known`.
std::size_t name_mismatch(std::string typed, std::string_view known) {
  for (char& c : typed) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  Positions costs = detail::position_range(0, known.size() + 1);
  for (const char c : typed) {
    std::size_t diagonal = costs[0]++;
    for (std::size_t j = 1; j < costs.size(); ++j) {
      const std::size_t best = std::min({costs[j] + 1, costs[j - 1] + 1, diagonal + (c == known[j - 1] ? 0 : 1)});
      diagonal = std::exchange(costs[j], best);
    }
  }
  std::string initials;
  for (std::size_t j = 0; j < known.size(); ++j) {
    if (j == 0 || known[j - 1] == '_') initials += known[j];
  }
  const bool related = (typed.size() > 2 && known.find(typed) != std::string_view::npos) ||
                       typed.find(known) != std::string::npos || (typed.size() > 1 && typed == initials);
  return related ? std::min<std::size_t>(costs.back(), 1) : costs.back();
}

}  // namespace

std::span<const Builder> registry() { return registry_table().builders; }

const Builder& find_builder(std::string_view name) {
  for (const Builder& builder : registry()) {
    if (builder.name == name) return builder;
  }
  const std::string shown(name.substr(0, 60));
  std::size_t least = 1 + shown.size() / 4;
  std::vector<std::string> nearest;
  for (const Builder& builder : registry()) {
    const std::size_t mismatch = name_mismatch(shown, builder.name);
    if (mismatch < least) nearest.clear();
    if (mismatch <= least) nearest.emplace_back(builder.name);
    least = std::min(least, mismatch);
  }
  throw InvalidInput(fmt::format(
      "'{}' is no family or construction; {}", shown,
      nearest.empty() ? "`fqcodes list` shows them" : "did you mean " + detail::list_in_prose(nearest, "or") + "?"));
}

std::string signature(const Builder& builder) {
  std::vector<std::string> parameters;
  for (const Parameter& parameter : builder.parameters) {
    parameters.push_back(
        fmt::format("{}{}{}", parameter.name, parameter.default_value.empty() ? "" : "=", parameter.default_value));
  }
  return fmt::format("{}({})", builder.name, detail::join(parameters, ", "));
}

LinearCode build_code(std::string_view name, std::vector<Argument> arguments, const ExpressionOptions& options) {
  const Builder& builder = find_builder(name);
  const auto build = registry_table().functions[static_cast<std::size_t>(&builder - registry().data())];
  return build(detail::BoundArguments(builder, std::move(arguments), options));
}

}  // namespace fqcodes
