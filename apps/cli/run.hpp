#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace fqcodes::cli {

/// Runs the command on `arguments`, which omit the program's name, and returns its exit status.
int run(const std::vector<std::string>& arguments, std::istream& in, std::ostream& out, std::ostream& err);

}  // namespace fqcodes::cli
