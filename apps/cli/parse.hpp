#pragma once

#include "cli/command.hpp"

namespace fqcodes::cli {

/// Sorts what follows the command's name into options and operands. Throws `InvalidInput` for what the command does
/// not take, and, unless --help is there, for what it needs and lacks.
[[nodiscard]] Arguments parse_arguments(const Command& command, std::vector<std::string> arguments);

}  // namespace fqcodes::cli
