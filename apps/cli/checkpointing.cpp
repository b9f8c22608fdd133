#include "cli/checkpointing.hpp"

namespace fqcodes::cli {

std::vector<Option> with_checkpoint_options(std::vector<Option> options) {
  options.push_back({"--checkpoint", "FILE", "Save the progress in FILE, and resume from it if it exists."});
  options.push_back({"--checkpoint-every", "SECONDS", "The time between saves (default 60)."});
  return options;
}

Checkpoint checkpoint(Context& context) {
  Checkpoint wanted;
  const std::optional<std::string> path = context.text("--checkpoint");
  const std::optional<double> every = context.number("--checkpoint-every");
  if (path && path->empty()) throw InvalidInput("--checkpoint needs the name of a file, but it is empty");
  if (every && !path) throw InvalidInput("--checkpoint-every needs --checkpoint FILE");
  wanted.path = path.value_or("");
  wanted.every = every.value_or(wanted.every);
  wanted.notify = [&context](const std::string& message) { context.note(message); };
  return wanted;
}

}  // namespace fqcodes::cli
