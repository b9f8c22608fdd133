#include <fmt/core.h>

#include <cmath>

#include <fqcodes/codes/bounds/bounds.hpp>
#include <fqcodes/codes/detail/prose.hpp>
#include <fqcodes/codes/formats/detail/element_writer.hpp>
#include <fqcodes/codes/properties/detail/decide.hpp>
#include <fqcodes/codes/properties/properties.hpp>

#include "cli/command.hpp"

namespace fqcodes::cli {
namespace {

constexpr double default_info_seconds = 10;

constexpr double seconds_for_lcd = 1;
constexpr std::ptrdiff_t highest_shown_degree = 64;

// It takes a product and a rank of matrices as large as P, which is too slow here for the longest codes.
std::optional<bool> quick_lcd(const LinearCode& code, Budget budget) {
  budget.time_limit = seconds_for_lcd;
  try {
    return is_lcd(code, budget);
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

struct CodeSummary {
  CodeSummary(const LinearCode& code, DistanceBounds found, const Budget& budget)
      : bounds(std::move(found)),
        perfect(detail::decide_perfect(code, bounds)),
        mds(detail::decide_mds(code, bounds)),
        self_orthogonal(is_self_orthogonal(code)),
        self_dual(is_self_dual(code)),
        lcd(quick_lcd(code, budget)),
        polynomial(generator_polynomial(code)) {
    if (code.dimension() == 0) return;
    if (bounds.exact()) d = bounds.lower;
    if (bounds.upper && (*bounds.lower - 1) / 2 == (*bounds.upper - 1) / 2) t = (*bounds.lower - 1) / 2;
    best = distance_upper_bound(code.length(), code.dimension(), code.field()->order());
  }

  DistanceBounds bounds;
  std::optional<bool> perfect;
  std::optional<bool> mds;
  bool self_orthogonal;
  bool self_dual;
  std::optional<bool> lcd;
  std::optional<Polynomial> polynomial;
  std::optional<std::size_t> d;
  std::optional<std::size_t> t;
  std::optional<DistanceUpperBound> best;
};

Record summary_record(const LinearCode& code, const CodeSummary& summary) {
  const auto& best = summary.best;
  return {{"q", code.field()->order()},
          {"modulus", code.field()->modulus()},
          {"n", code.length()},
          {"k", code.dimension()},
          {"size", size(code)},
          {"rate", rate(code)},
          {"d", summary.d},
          {"t", summary.t},
          {"d_lower", summary.bounds.lower},
          {"d_upper", summary.bounds.upper},
          {"d_bound", best ? Json(best->d) : nullptr},
          {"d_bound_name", best ? Json(to_string(best->bound)) : nullptr},
          {"d_gap", summary.d ? Json(best->d - *summary.d) : nullptr},
          {"perfect", summary.perfect},
          {"mds", summary.mds},
          {"self_dual", summary.self_dual},
          {"self_orthogonal", summary.self_orthogonal},
          {"lcd", summary.lcd},
          {"cyclic", summary.polynomial.has_value()},
          {"generator_polynomial", summary.polynomial ? Json(summary.polynomial->coefficients()) : nullptr}};
}

void add_distance_facts(Facts& facts, const LinearCode& code, const CodeSummary& summary) {
  if (code.dimension() == 0) {
    facts.emplace_back("minimum distance", "none: the zero code has no non-zero word");
    return;
  }
  const std::size_t lower = *summary.bounds.lower;
  const std::size_t upper = summary.bounds.upper.value_or(code.redundancy() + 1);
  const auto errors = [](bool exact, std::size_t count) {
    return (exact ? "" : "at least ") + detail::counted(count, "error");
  };
  facts.emplace_back("minimum distance",
                     summary.d ? std::to_string(lower) : fmt::format("between {} and {}", lower, upper));
  facts.emplace_back("corrects", errors(summary.t.has_value(), (lower - 1) / 2));
  facts.emplace_back("detects", errors(summary.d.has_value(), lower - 1));
  const std::size_t gap = summary.best->d - lower;
  facts.emplace_back("upper bound on d",
                     fmt::format("{} ({}), {}", summary.best->d, to_string(summary.best->bound),
                                 gap == 0 ? "which this code meets"
                                          : fmt::format("{}{} above this code", summary.d ? "" : "at most ", gap)));
}

std::string summary_text(const LinearCode& code, const CodeSummary& summary) {
  const Element q = code.field()->order();
  const bool short_size = static_cast<double>(code.dimension()) * std::log10(static_cast<double>(q)) < 24;
  Facts facts = {{"field", detail::describe_field(*code.field())},
                 {"codewords", fmt::format("{}^{}{}", q, code.dimension(), short_size ? " = " + size(code).str() : "")},
                 {"rate", fmt::format("{:.4g}", rate(code))}};
  if (code.field()->degree() == 1) facts.erase(facts.begin());
  add_distance_facts(facts, code, summary);
  const auto answer = [](std::optional<bool> holds) { return !holds ? "unknown" : *holds ? "yes" : "no"; };
  facts.insert(facts.end(), {{"perfect", answer(summary.perfect)},
                             {"MDS", answer(summary.mds)},
                             {"self-dual", answer(summary.self_dual)},
                             {"self-orthogonal", answer(summary.self_orthogonal)},
                             {"LCD", answer(summary.lcd)},
                             {"cyclic", answer(summary.polynomial.has_value())}});
  if (summary.polynomial && summary.polynomial->degree() <= highest_shown_degree)
    facts.emplace_back("generated by", to_string(*summary.polynomial));
  return detail::describe(code, summary.d) + "\n" + format_facts(facts);
}

Status run_info(Context& context) {
  const LinearCode code = context.code();
  Budget budget = context.budget();
  if (!budget.time_limit) budget.time_limit = default_info_seconds;
  const CodeSummary summary(code, distance_bounds(code, {.seed = context.seed()}, budget), budget);
  context.report([&] { return summary_record(code, summary); }, [&] { return summary_text(code, summary); }, nullptr);
  if (summary.bounds.exact()) return Status::done;
  if (summary.bounds.stopped_by == Limit::cancelled) return Status::stopped;
  context.note("the search for d was cut short; raise --time-limit, or run fqcodes distance");
  return Status::done;
}

}  // namespace

Command info_command() {
  return {
      .name = "info",
      .summary = "Print a code's parameters and properties. It gives d ten seconds, or --time-limit.",
      .operands = {code_operand()},
      .examples = {"info 'hamming(3, q=4)'", "info \"1012;0111\" -q 3", "info -H \"1011100;0110110;0001111\" --json"},
      .run = run_info};
}

}  // namespace fqcodes::cli
