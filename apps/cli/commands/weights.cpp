#include <fqcodes/codes/weights/weight_distribution.hpp>

#include "cli/command.hpp"

namespace fqcodes::cli {
namespace {

Status run_weights(Context& context) {
  const LinearCode code = context.code();
  const std::vector<Integer> distribution = weight_distribution(code, context.budget());
  if (context.json()) {
    context.print({{"distribution", distribution}});
    return Status::done;
  }
  Facts counts = {{"weight", "codewords"}};
  for (std::size_t weight = 0; weight < distribution.size(); ++weight) {
    if (distribution[weight] != 0) counts.emplace_back(std::to_string(weight), distribution[weight].str());
  }
  context.print_facts(counts);
  return Status::done;
}

}  // namespace

Command weights_command() {
  return {.name = "weights",
          .summary = "Count the codewords of each weight.",
          .operands = {code_operand()},
          .examples = {"weights 'extend(hamming(3))'", "weights \"1012;0111\" -q 3 --json"},
          .run = run_weights};
}

}  // namespace fqcodes::cli
