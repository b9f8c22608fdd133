#include "cli/isometries.hpp"

namespace fqcodes::cli {
namespace {

Status run_equivalent(Context& context) {
  const Equivalence by = chosen_equivalence(context);
  const LinearCode a = context.code(0);
  const LinearCode b = context.code(1);
  const std::optional<Isometry> map = find_equivalence(a, b, by, context.budget());
  if (context.json()) {
    context.print(
        {{"equivalent", map.has_value()}, {"by", to_string(by)}, {"map", map ? Json(record_of(*map)) : nullptr}});
  } else {
    context.out() << (map ? "equivalent by a " : "not equivalent by any ") << to_string(by) << " map\n";
    if (map) context.print_facts(facts_of(*map));
  }
  return map ? Status::done : Status::no;
}

}  // namespace

Command equivalent_command() {
  return {.name = "equivalent",
          .summary = "Decide whether two codes are equivalent, and give the map.",
          .operands = {code_operand("A"), code_operand("B")},
          .options = {equivalence_option()},
          .examples = {"equivalent 'hamming(3)' 'bch(7, 3)'", "equivalent 11 12 -q 3 --by permutation"},
          .run = run_equivalent};
}

}  // namespace fqcodes::cli
