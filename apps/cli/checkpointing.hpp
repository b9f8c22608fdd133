#pragma once

#include <fqcodes/codes/jobs/checkpoint.hpp>

#include "cli/command.hpp"

namespace fqcodes::cli {

/// `options`, followed by --checkpoint and --checkpoint-every.
[[nodiscard]] std::vector<Option> with_checkpoint_options(std::vector<Option> options = {});

/// What those options ask for. Its notices go to standard error.
[[nodiscard]] Checkpoint checkpoint(Context& context);

}  // namespace fqcodes::cli
