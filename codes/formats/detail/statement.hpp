#pragma once

#include <fqcodes/codes/formats/detail/reading.hpp>

namespace fqcodes::detail {

/// What the text around a list says of it, as in "Matrix(GF(4), 2, 5, [...])" or "gf([...], 3)".
struct Statement {
  /// The size that a flat list is folded to, and where that is said.
  std::optional<std::uint64_t> rows;
  std::optional<std::uint64_t> columns;
  std::size_t size_offset = 0;
  std::optional<NamedField> field;
  bool integers_count_ones = false;
};

/// Throws `InvalidInput` if the statement may change the matrix, as a transpose, a factor or an unknown function does.
[[nodiscard]] Statement read_statement(const Source& source, Span body);

}  // namespace fqcodes::detail
