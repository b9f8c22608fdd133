#pragma once

#include "cli/command.hpp"

namespace fqcodes::cli {

/// Such as "fqcodes encode CODE [MESSAGE...] [options]".
[[nodiscard]] std::string usage(const Command& command);
[[nodiscard]] std::string command_help(const Command& command);
[[nodiscard]] std::string general_help(const std::vector<Command>& commands);

}  // namespace fqcodes::cli
