#pragma once

#include <vector>

#include <fqcodes/fields/row.hpp>

namespace fqcodes::detail {

/// The residues first, first + step, ... modulo n, `length` of them. The step is prime to n.
struct ZeroRun {
  std::size_t first = 0;
  std::size_t step = 1;
  std::size_t length = 0;
};

/// A long run among the marked residues, which are not all of them: the longest, unless n is in the tens of thousands.
/// It prefers the step 1, and then the least start. Steps that differ by a factor q are taken to be alike.
[[nodiscard]] ZeroRun longest_run(const std::vector<bool>& zeros, Element q);

}  // namespace fqcodes::detail
