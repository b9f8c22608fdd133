#include <fqcodes/codes/families/families.hpp>
#include <fqcodes/codes/formats/detail/registry.hpp>

#include "python/bindings/support.hpp"

namespace fqcodes::python {
namespace {

using detail::Argument;
using detail::ParameterKind;

Argument to_argument(nb::handle value, ParameterKind kind) {
  if (value.is_none()) return {std::monostate{}};
  if (nb::isinstance<nb::int_>(value)) {
    if (value < nb::int_(0)) return {nb::cast<std::int64_t>(value)};
    return {nb::cast<std::uint64_t>(value)};
  }
  if (nb::isinstance<nb::str>(value)) return {nb::cast<std::string>(value)};
  if (nb::isinstance<FieldPtr>(value)) return {nb::cast<const FieldPtr&>(value)};
  if (nb::isinstance<LinearCode>(value)) return {nb::cast<const LinearCode&>(value)};
  if (nb::isinstance<Polynomial>(value)) return {nb::cast<const Polynomial&>(value)};
  if (nb::isinstance<Matrix>(value)) {
    const auto& matrix = nb::cast<const Matrix&>(value);
    if (kind == ParameterKind::word && matrix.rows() == 1) return {matrix.row_vector(0)};
    return {matrix};
  }
  std::vector<Argument> items;
  for (const nb::handle item : value) items.push_back(to_argument(item, ParameterKind::word));
  return {std::move(items)};
}

nb::tuple build_by_name(const std::string& name, const nb::dict& values, const Budget& budget) {
  std::vector<Argument> arguments;
  for (const detail::Parameter& parameter : detail::find_builder(name).parameters) {
    const std::string key(parameter.name);
    arguments.push_back(to_argument(values[key.c_str()], parameter.kind));
    arguments.back().name = key;
  }
  return code_and_notes(ExpressionOptions{}, [&](const ExpressionOptions& options) {
    return detail::build_code(name, std::move(arguments), options, budget);
  });
}

nb::tuple evaluate_text(const std::string& text, const std::optional<FieldPtr>& field, bool read_files,
                        const Budget& budget) {
  return code_and_notes(ExpressionOptions{.q = field, .read_files = read_files},
                        [&](const ExpressionOptions& options) { return evaluate(text, options, budget); });
}

nb::list describe_builders() {
  nb::list builders;
  for (const detail::Builder& builder : detail::registry()) {
    builders.append(nb::make_tuple(signature(builder), std::string(builder.example)));
  }
  return builders;
}

}  // namespace

void bind_registry(nb::module_& module) {
  module.def("build_code", &build_by_name);
  module.def("evaluate", &evaluate_text, nb::arg(), nb::arg().none(), nb::arg(), nb::arg());
  module.def("registry", &describe_builders);
  module.def(
      "cyclic_codes",
      [](std::size_t n, const FieldPtr& field, std::optional<std::size_t> k, const Budget& budget) {
        return cyclic_codes(n, field, k, budget);
      },
      nb::arg(), nb::arg(), nb::arg().none(), nb::arg(), without_gil);
}

}  // namespace fqcodes::python
