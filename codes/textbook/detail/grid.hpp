#pragma once

#include <string>
#include <vector>

#include <fqcodes/codes/textbook/tables.hpp>

namespace fqcodes::detail {

/// A table whose first row is its heading. For LaTeX the cells are LaTeX already.
struct Grid {
  std::vector<std::vector<std::string>> rows;
  /// A rule follows this many columns.
  std::size_t leading_columns = 1;
  /// Sentences below the table. CSV has no place for them.
  std::vector<std::string> notes = {};
};

[[nodiscard]] std::string render(const Grid& grid, TableFormat format);

}  // namespace fqcodes::detail
