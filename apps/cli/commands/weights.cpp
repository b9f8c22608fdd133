#include <fqcodes/codes/weights/weight_distribution.hpp>

#include "cli/checkpointing.hpp"
#include "cli/counts.hpp"

namespace fqcodes::cli {
namespace {

Status run_weights(Context& context) {
  const Checkpoint saved = checkpoint(context);
  const LinearCode code = context.code();
  print_weight_counts(context, "distribution", weight_distribution(code, context.budget(), saved));
  return Status::done;
}

}  // namespace

Command weights_command() {
  return {.name = "weights",
          .summary = "Count the codewords of each weight.",
          .operands = {code_operand()},
          .options = with_checkpoint_options(),
          .examples = {"weights 'extend(hamming(3))'", "weights \"1012;0111\" -q 3 --json"},
          .run = run_weights};
}

}  // namespace fqcodes::cli
