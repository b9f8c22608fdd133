#include <fqcodes/codes/formats/expression.hpp>

#include <fmt/core.h>

#include <array>

#include <fqcodes/codes/formats/detail/expression_syntax.hpp>
#include <fqcodes/codes/formats/detail/registry_arguments.hpp>
#include <fqcodes/codes/formats/detail/registry_values.hpp>
#include <fqcodes/codes/jobs/detail/job.hpp>
#include <fqcodes/fields/detail/checks.hpp>
#include <fqcodes/fields/detail/modulus.hpp>

namespace fqcodes {
namespace {

using detail::Argument;
using detail::ExpressionNode;
using detail::Parameter;
using detail::ParameterKind;

Argument call_gf(std::vector<Argument> arguments) {
  constexpr std::array<Parameter, 2> parameters{
      {{"q", ParameterKind::integer}, {"modulus", ParameterKind::polynomial, "None"}}};
  const std::vector<Argument> values = detail::match_arguments(parameters, std::move(arguments), "gf(q, modulus=None)");
  const Element q = detail::as_unsigned(values[0], "q");
  if (detail::held<std::monostate>(values[1]) != nullptr) return {gf(q)};
  return {gf(q, detail::as_polynomial(values[1], gf(detail::require_field_order(q).prime), "modulus").coefficients())};
}

Argument call_range(std::vector<Argument> arguments, const detail::Job& job) {
  constexpr std::array<Parameter, 3> parameters{
      {{"start", ParameterKind::integer}, {"stop", ParameterKind::integer}, {"step", ParameterKind::integer, "1"}}};
  if (arguments.size() == 1) arguments.insert(arguments.begin(), Argument{std::uint64_t{0}});
  const std::vector<Argument> values =
      detail::match_arguments(parameters, std::move(arguments), "range(stop) or range(start, stop, step=1)");
  const std::int64_t start = detail::as_signed(values[0], "start");
  const std::int64_t stop = detail::as_signed(values[1], "stop");
  const std::int64_t step =
      detail::held<std::monostate>(values[2]) != nullptr ? 1 : detail::as_signed(values[2], "step");
  if (step == 0) throw InvalidInput("step must not be 0");

  // Unsigned arithmetic, as the ends may be more than 2^63 apart.
  const auto low = static_cast<std::uint64_t>(step > 0 ? start : stop);
  const auto high = static_cast<std::uint64_t>(step > 0 ? stop : start);
  const bool empty = step > 0 ? stop <= start : stop >= start;
  const std::uint64_t count = empty ? 0 : (high - low - 1) / static_cast<std::uint64_t>(step > 0 ? step : -step) + 1;
  detail::require_supported_size(count, "the number of items");
  job.require_memory(static_cast<double>(count * sizeof(Argument)), "the range", "choose a shorter one");
  std::vector<Argument> items(count);
  for (std::uint64_t i = 0; i < count; ++i) {
    items[i].value =
        static_cast<std::int64_t>(static_cast<std::uint64_t>(start) + i * static_cast<std::uint64_t>(step));
  }
  return {std::move(items)};
}

// A misspelt name is reported before anything is built.
void require_known_functions(const ExpressionNode& node) {
  if (node.kind == ExpressionNode::Kind::call && node.text != "gf" && node.text != "range") {
    try {
      static_cast<void>(detail::find_builder(node.text));
    } catch (const InvalidInput& error) {
      throw detail::expression_error(node.offset,
                                     node.text == "GF" ? "a field is written gf(4), or just 4" : error.what());
    }
  }
  for (const ExpressionNode& item : node.items) require_known_functions(item);
}

Argument evaluate_node(const ExpressionNode& node, const ExpressionOptions& options, const detail::Job& job) {
  using Kind = ExpressionNode::Kind;
  if (node.kind == Kind::none) return {std::monostate()};
  if (node.kind == Kind::text) return {node.text};
  if (node.kind == Kind::integer) {
    return node.negative ? Argument{-static_cast<std::int64_t>(node.magnitude)} : Argument{node.magnitude};
  }
  std::vector<Argument> items;
  for (const ExpressionNode& item : node.items) {
    items.push_back(evaluate_node(item, options, job));
    items.back().name = item.keyword;
  }
  if (node.kind == Kind::list) return {std::move(items)};
  try {
    if (node.text == "gf") return call_gf(std::move(items));
    if (node.text == "range") return call_range(std::move(items), job);
    return {detail::build_code(node.text, std::move(items), options, job.remaining_budget())};
  } catch (const InvalidInput& error) {
    throw detail::expression_error(node.offset, fmt::format("in {}, {}", node.text, error.what()));
  }
}

}  // namespace

LinearCode evaluate(std::string_view expression, const ExpressionOptions& options, const Budget& budget) {
  const detail::Job job(budget, "evaluating an expression");
  const ExpressionNode root = detail::parse_expression(expression);
  require_known_functions(root);
  const Argument result = evaluate_node(root, options, job);
  if (const auto* code = detail::held<LinearCode>(result)) return *code;
  detail::refuse_argument(result, "the expression", "a code, such as hamming(3)");
}

}  // namespace fqcodes
