#include "cli/run.hpp"

#include <ostream>

namespace fqcodes::cli {

int run(const std::vector<std::string>& /*arguments*/, std::istream& /*in*/, std::ostream& /*out*/, std::ostream& err) {
  err << "fqcodes: no commands are available\n";
  return 2;
}

}  // namespace fqcodes::cli
