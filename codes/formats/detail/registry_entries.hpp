// The entries of the registry, and the shorthand in which they are written.
#pragma once

#include <fqcodes/codes/formats/detail/registry_arguments.hpp>

namespace fqcodes::detail {

struct RegistryEntry {
  std::string_view name;
  std::vector<Parameter> parameters;
  std::string_view summary;
  std::string_view example;
  LinearCode (*build)(const BoundArguments&);
};

[[nodiscard]] std::vector<RegistryEntry> family_entries();
[[nodiscard]] std::vector<RegistryEntry> construction_entries();
[[nodiscard]] std::vector<RegistryEntry> matrix_entries();

namespace registry_shorthand {

using Args = const BoundArguments&;
using enum ParameterKind;

constexpr Parameter number(std::string_view name, std::string_view default_value = {}) {
  return {name, integer, default_value};
}
inline constexpr Parameter binary_q{"q", field, "2"};
inline constexpr Parameter required_q{"q", field};

}  // namespace registry_shorthand
}  // namespace fqcodes::detail
