#pragma once

#include <sstream>
#include <string>
#include <vector>

#include "cli/run.hpp"

namespace fqcodes::test {

struct CommandRun {
  int status;
  std::string out;
  std::string err;
};

/// Runs the command in this process.
inline CommandRun run_command(const std::vector<std::string>& arguments, const std::string& input = "") {
  std::istringstream in(input);
  std::ostringstream out;
  std::ostringstream err;
  const int status = cli::run(arguments, in, out, err);
  return {status, out.str(), err.str()};
}

}  // namespace fqcodes::test
