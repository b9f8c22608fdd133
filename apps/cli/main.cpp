#include <iostream>

#include "cli/run.hpp"

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  return fqcodes::cli::run({argv + 1, argv + argc}, std::cin, std::cout, std::cerr);
}
