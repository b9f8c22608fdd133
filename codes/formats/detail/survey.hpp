// Where in a text the matrix stands, among titles, comments and statements.
#pragma once

#include <optional>

#include <fqcodes/codes/formats/detail/tokenizer.hpp>

namespace fqcodes::detail {

enum class BodyShape {
  /// One row a line, or between semicolons.
  lines,
  /// One nested list, or a run of lists.
  brackets,
  /// The inside of a LaTeX environment.
  latex,
};

struct Body {
  BodyShape shape;
  Span span;
};

/// The one matrix of a text. Throws `InvalidInput` if there is none or more than one, or if a bracket stays open.
[[nodiscard]] Body find_body(const Source& source);

/// Throws `InvalidInput` if a line outside the body could be a mistyped or labelled row of a matrix that wide.
void require_no_stray_row(const Source& source, Span body, std::size_t columns, std::uint64_t q);

/// Takes "G =" or "H:" if the line begins so.
bool skip_row_label(Tokenizer& tokens);
/// Takes a line of dashes and bars, such as Markdown and Sage draw, up to its end or its closing bracket.
bool skip_rule(Tokenizer& tokens);
/// Takes MATLAB's "Columns 1 through 13" if the line is that, and returns the columns, counted from 0.
std::optional<Span> read_columns_heading(Tokenizer& tokens);
/// The bracket that closes `open`.
[[nodiscard]] char closing_bracket(char open);

}  // namespace fqcodes::detail
