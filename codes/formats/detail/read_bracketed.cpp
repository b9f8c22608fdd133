// The lists of NumPy, galois, MATLAB, Mathematica, GAP, Magma and Sage.
#include <fmt/core.h>

#include <fqcodes/codes/formats/detail/statement.hpp>
#include <fqcodes/codes/formats/detail/survey.hpp>
#include <fqcodes/codes/formats/detail/text.hpp>

namespace fqcodes::detail {
namespace {

void read_listed_row(Tokenizer& tokens, RowReader& rows) {
  if (tokens.peek().kind == TokenKind::ellipsis) {
    tokens.source().fail(tokens.peek().offset, "'...' stands for rows that are left out; print the whole matrix");
  }
  if (!tokens.peek().is_any("[{(")) tokens.fail_expecting("a row in brackets");
  const Token open = tokens.next();
  tokens.skip_newlines();
  if (tokens.peek().is_any("[{("))
    tokens.source().fail(tokens.peek().offset, "these lists nest deeper than a matrix does");
  if (!skip_rule(tokens) && !rows.read_row(tokens, {.wraps = true}))
    tokens.source().fail(open.offset, "this row is empty");
  tokens.expect(closing_bracket(open.text[0]));
}

// Reads rows in brackets up to `close`, or to the end.
void read_listed_rows(Tokenizer& tokens, RowReader& rows, char close) {
  for (tokens.skip_newlines(); tokens.peek().kind != TokenKind::end && !tokens.peek().is(close);
       tokens.skip_newlines()) {
    read_listed_row(tokens, rows);
    tokens.skip_newlines();
    if (!tokens.accept(',')) tokens.accept(';');
  }
}

// The [n, k] of the last Magma heading before the body, and its offset.
struct MagmaHeading {
  std::uint64_t n;
  std::uint64_t k;
  std::size_t offset;
  bool of_parity_check;
};

std::optional<MagmaHeading> find_magma_heading(const Source& source, Span body) {
  const std::string_view before = source.text({0, body.begin});
  const std::size_t words = before.rfind(" Code over GF(");
  const std::size_t open = words == std::string_view::npos ? words : before.rfind('[', words);
  if (open == std::string_view::npos || open < source.line_at(words).begin) return std::nullopt;
  Tokenizer tokens(source, {open + 1, words});
  const std::optional<std::uint64_t> n = digits_value(tokens.next().text);
  const std::optional<std::uint64_t> k = tokens.accept(',') ? digits_value(tokens.next().text) : std::nullopt;
  if (!n || !k) return std::nullopt;
  return MagmaHeading{*n, *k, open, lower_case(before.substr(words)).find("check") != std::string::npos};
}

// One list without inner ones: MATLAB's, in which a semicolon or the end of a line ends a row.
void read_matlab_rows(const Reading& reading, Tokenizer& tokens, Span body, RowReader& rows) {
  const Source& source = reading.source;
  const bool matlab = reading.options.format == Format::matlab || source.text(body).find(';') != std::string_view::npos;
  const char close = closing_bracket(tokens.next().text[0]);
  while (!tokens.accept(close)) {
    const std::size_t begin = tokens.peek().offset;
    const bool had_entries = rows.read_row(tokens, {.continuation = matlab});
    if (tokens.peek().is(close)) continue;
    if (tokens.peek().kind != TokenKind::newline && !tokens.peek().is(';')) tokens.fail_expecting("the end of the row");
    const Token end = tokens.next();
    if (had_entries && !matlab && trimmed(source.text({begin, end.offset})).ends_with(',')) {
      source.fail(end.offset,
                  "this line may end a row or continue one; pass --from matlab if it ends one, or else --from magma");
    }
  }
}

Matrix folded(const Reading& reading, const Statement& statement, Matrix matrix) {
  const std::size_t count = matrix.rows() * matrix.columns();
  const std::uint64_t given = statement.rows ? *statement.rows : *statement.columns;
  const std::uint64_t other = given == 0 ? 0 : count / given;
  const std::uint64_t rows = statement.rows.value_or(other);
  const std::uint64_t columns = statement.columns.value_or(other);
  if (rows == matrix.rows() && columns == matrix.columns()) return matrix;
  if (matrix.rows() != 1 || rows > count || columns > count || rows * columns != count) {
    reading.source.fail(statement.size_offset,
                        fmt::format("the size {} x {} does not fit the {} entries that follow", rows, columns, count));
  }
  Matrix result(matrix.field(), rows, columns);
  for (std::size_t i = 0; i < count; ++i) result.row(i / columns).set(i % columns, matrix(0, i));
  return result;
}

}  // namespace

void read_nested_rows(Tokenizer& tokens, RowReader& rows) {
  if (!tokens.peek().is_any("[{(")) tokens.fail_expecting("a list of rows");
  const char close = closing_bracket(tokens.next().text[0]);
  read_listed_rows(tokens, rows, close);
  tokens.expect(close);
}

Vector read_word(const Source& source, Span span, const FieldPtr& field, Positions* erasures) {
  Tokenizer tokens(source, span);
  const char close = tokens.peek().is_any("[({") ? closing_bracket(tokens.next().text[0]) : '\0';
  RowReader rows(source, {field}, nullptr, erasures);
  const bool has_symbols = rows.read_row(tokens, {.wraps = close != '\0'});
  if (close != '\0') tokens.expect(close);
  tokens.skip_newlines();
  if (tokens.peek().kind != TokenKind::end) tokens.fail_expecting("the end of the word");
  return has_symbols ? rows.take_matrix().row_vector(0) : Vector(field, 0);
}

Matrix read_bracketed(const Reading& reading, Span body) {
  const Source& source = reading.source;
  const Statement statement = read_statement(source, body);
  const std::optional<MagmaHeading> heading = find_magma_heading(source, body);
  EntryRules rules = find_entry_rules(reading, body, statement.field);
  rules.integers_count_ones = rules.integers_count_ones || statement.integers_count_ones || heading;
  RowReader rows(source, rules, &reading.job);

  Tokenizer tokens(source, body);
  Tokenizer ahead = tokens;
  const char close = closing_bracket(ahead.next().text[0]);
  ahead.skip_newlines();
  const bool sized = statement.rows || statement.columns;
  if (ahead.peek().is_any("[{(")) {
    read_nested_rows(tokens, rows);
  } else {
    while (ahead.peek().kind != TokenKind::end && !ahead.next().is(close)) ahead.skip_integers();
    const std::optional<Format> format = reading.options.format;
    const bool one_row_a_list =
        ahead.peek().kind != TokenKind::end || sized || heading || (format && format != Format::matlab);
    if (one_row_a_list) {
      read_listed_rows(tokens, rows, '\0');
    } else {
      read_matlab_rows(reading, tokens, body, rows);
    }
  }
  while (tokens.peek().kind == TokenKind::newline || tokens.peek().is_any(",;")) tokens.next();
  if (tokens.peek().kind != TokenKind::end)
    source.fail(tokens.peek().offset, "a second matrix begins here; give one matrix at a time");

  Matrix matrix = sized ? folded(reading, statement, rows.take_matrix()) : rows.take_matrix();
  if (heading && (matrix.columns() != heading->n ||
                  matrix.rows() != (heading->of_parity_check ? heading->n - heading->k : heading->k))) {
    source.fail(heading->offset, fmt::format("this says [{}, {}], but the matrix is {} x {}; it may be cut short",
                                             heading->n, heading->k, matrix.rows(), matrix.columns()));
  }
  if (const std::size_t later = source.text().find(" Code over GF(", body.end);
      heading && later != std::string_view::npos) {
    reading.note(source.line_at(later).begin, "only the stored matrix is read; this later step is not applied");
  }
  return matrix;
}

}  // namespace fqcodes::detail
