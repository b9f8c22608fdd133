// A line is a row unless it has a real word or an equals sign, so that a mistyped row is an error and never a title.
#include <fqcodes/codes/formats/detail/survey.hpp>

#include <fmt/core.h>

#include <algorithm>

#include <fqcodes/codes/formats/detail/entry_reader.hpp>
#include <fqcodes/codes/formats/detail/text.hpp>

namespace fqcodes::detail {
namespace {

constexpr std::size_t deepest_brackets = 100;

// Whether the bracket at hand opens a matrix, and is not part of "Hamming [7,4]", "[1]:" or "Out[3]".
bool opens_matrix(Tokenizer tokens, const Token& before) {
  const Token open = tokens.next();
  if (!open.is_any("[{(") || (open.is('(') && !before.ends_line() && !before.is('='))) return false;
  if (!open.spaced && (before.kind == TokenKind::name || before.is_any(")]}_^"))) return false;
  if (open.is('(') && tokens.peek().is_any("[{")) return false;
  bool flat = true;
  for (std::size_t depth = 0; tokens.peek().is_any("[{(\"'") || tokens.peek().kind == TokenKind::newline;
       flat = false) {
    if (tokens.next().kind == TokenKind::symbol && ++depth > deepest_brackets) return true;
  }
  if (!begins_entry(tokens.peek()) && tokens.peek().kind != TokenKind::ellipsis) return false;
  if (!flat) return true;
  for (; !tokens.accept(closing_bracket(open.text[0])); tokens.next()) {
    if (tokens.peek().ends_line() || tokens.peek().is(';') || tokens.peek().text == open.text) return true;
  }
  return before.kind != TokenKind::name && tokens.peek().kind != TokenKind::name && !tokens.peek().is_any(":=_-");
}

Span bracketed_span(Tokenizer& tokens) {
  const Source& source = tokens.source();
  Span span{tokens.peek().offset, 0};
  const std::string_view kind = tokens.peek().text;
  for (;;) {
    std::vector<Token> open;
    do {
      tokens.skip_integers();
      const Token token = tokens.next();
      if (token.kind == TokenKind::end)
        source.fail(open.back().offset, "the text is cut short: this bracket is never closed");
      if (token.is_any("[{(")) open.push_back(token);
      if (open.size() > deepest_brackets)
        source.fail(token.offset, fmt::format("brackets nest more than {} deep", deepest_brackets));
      if (!token.is_any("]})")) continue;
      if (!token.is(closing_bracket(open.back().text[0]))) {
        source.fail(token.offset, fmt::format("'{}' does not close '{}'", token.text, open.back().text));
      }
      open.pop_back();
      span.end = token.end();
    } while (!open.empty());
    Tokenizer ahead = tokens;
    while (ahead.peek().kind == TokenKind::newline || ahead.peek().is_any(",;")) ahead.next();
    if (ahead.peek().text != kind || !opens_matrix(ahead, {})) return span;
    tokens = ahead;
  }
}

// Takes an environment that holds a matrix, if one begins here.
std::optional<Span> latex_span(Tokenizer& tokens) {
  Tokenizer ahead = tokens;
  const Token begin = ahead.next();
  if (begin.text != "\\begin" || !ahead.accept('{')) return std::nullopt;
  const std::string_view name = ahead.next().text;
  const bool has_columns = name == "array" || name == "tabular";
  if (!has_columns && !name.ends_with("matrix") && !name.ends_with("Matrix")) return std::nullopt;
  ahead.accept('*');
  ahead.expect('}');
  for (const char open : {'[', '{'}) {
    if (!ahead.peek().is(open) || (open == '{' && !has_columns)) continue;
    std::size_t depth = 0;
    do {
      if (ahead.peek().kind == TokenKind::end) ahead.fail_expecting("the end of the column specification");
      depth += ahead.peek().is(open) ? 1 : 0;
      depth -= ahead.next().is(closing_bracket(open)) ? 1 : 0;
    } while (depth > 0);
  }
  const std::size_t first = ahead.peek().offset;
  for (; ahead.peek().text != "\\end"; ahead.next()) {
    if (ahead.peek().kind == TokenKind::end)
      tokens.source().fail(begin.offset, "the text is cut short: this \\begin has no \\end");
  }
  const Span span{first, ahead.next().offset};
  while (!ahead.peek().ends_line() && !ahead.next().is('}')) continue;
  tokens = ahead;
  return span;
}

class LineTally {
 public:
  void add(const Token& token, const Token& before) {
    const bool starts_cell = token.spaced || before.is_any(",;&|\"-");
    if (token.kind == TokenKind::name) {
      const auto letters = std::count_if(token.text.begin(), token.text.end(), [](char c) { return !is_digit(c); });
      const bool missing =
          token.text.size() <= 5 && is_among(lower_case(token.text), "nan na none null true false inf");
      const bool entry = begins_entry(token) || token.text == "\\cr";
      words_ = words_ || (letters >= 3 && !missing && !entry);
      numbers_ = numbers_ || missing || (letters == 1 && token.text.size() > 3);
      (entry ? roots_ : letters_) = true;
    }
    numbers_ = numbers_ || token.kind == TokenKind::ellipsis || (starts_cell && (token.is_number() || token.is('.')));
    words_ = words_ || token.is_any("=:");
  }

  [[nodiscard]] bool is_row() const { return !words_ && (numbers_ || (roots_ && !letters_)); }

 private:
  bool words_ = false;
  bool numbers_ = false;
  bool roots_ = false;
  bool letters_ = false;
};

// Takes the rest of a line, or up to the end of a matrix that begins in it.
std::optional<Body> survey_line(Tokenizer& tokens, Token before) {
  const Source& source = tokens.source();
  const std::size_t begin = tokens.peek().offset;
  const bool whole = before.ends_line();
  if (whole && tokens.peek().kind == TokenKind::digits) {
    const std::string_view line = source.text({begin, source.line_end(begin)});
    if (std::all_of(line.begin(), line.end(),
                    [](char c) { return is_digit(c) || c == ' ' || c == ',' || c == '\t'; })) {
      tokens.seek(begin + line.size());
      return Body{BodyShape::lines, {begin, begin + line.size()}};
    }
  }
  if (whole && read_columns_heading(tokens)) return Body{BodyShape::lines, {begin, tokens.peek().offset}};
  if (whole && skip_row_label(tokens)) before = {TokenKind::symbol, "=", begin, true};
  LineTally tally;
  for (; !tokens.peek().ends_line(); before = tokens.next()) {
    if (tokens.peek().is_any("[{(") && opens_matrix(tokens, before))
      return Body{BodyShape::brackets, bracketed_span(tokens)};
    if (tokens.peek().text == "\\begin") {
      if (const std::optional<Span> span = latex_span(tokens)) return Body{BodyShape::latex, *span};
    }
    tally.add(tokens.peek(), before);
  }
  if (whole && tally.is_row()) return Body{BodyShape::lines, {begin, tokens.peek().offset}};
  return std::nullopt;
}

// "[7,4]" or "[7, 4, 3]", which above a matrix is its title.
bool is_parameter_list(const Source& source, const Body& body) {
  const std::string_view text = source.text(body.span);
  if (body.shape != BodyShape::brackets || text.size() >= 32) return false;
  const auto commas = std::count(text.begin(), text.end(), ',');
  return commas >= 1 && commas <= 2 && text.find_first_not_of("0123456789, ", 1) == text.size() - 1 &&
         digits_value(trimmed(text.substr(1, text.find(',') - 1))) > 2U;
}

}  // namespace

char closing_bracket(char open) { return open == '[' ? ']' : open == '{' ? '}' : ')'; }

bool skip_row_label(Tokenizer& tokens) {
  if (!is_among(tokens.peek().text, "G H") || !tokens.peek_second().is_any("=:")) return false;
  tokens.next();
  tokens.accept(':');
  tokens.accept('=');
  return true;
}

bool skip_rule(Tokenizer& tokens) {
  if (!tokens.peek().is_any("-+=|:_*")) return false;
  Tokenizer ahead = tokens;
  std::size_t run = 0;
  for (; ahead.peek().is_any("-+=|:_*"); ahead.next()) run += ahead.peek().spaced ? 0 : 1;
  if (run == 0 || !(ahead.peek().ends_line() || ahead.peek().is(']'))) return false;
  tokens = ahead;
  return true;
}

std::optional<Span> read_columns_heading(Tokenizer& tokens) {
  if (tokens.peek().kind != TokenKind::name || !is_among(tokens.peek().text, "Column Columns")) return std::nullopt;
  Tokenizer ahead = tokens;
  const bool several = ahead.next().text == "Columns";
  const std::optional<std::uint64_t> first = digits_value(ahead.next().text);
  if (several && !is_among(ahead.next().text, "through and")) return std::nullopt;
  const std::optional<std::uint64_t> last = several ? digits_value(ahead.next().text) : first;
  ahead.accept(':');
  if (!first || !last || *first == 0 || !ahead.peek().ends_line()) return std::nullopt;
  tokens = ahead;
  return Span{*first - 1, *last};
}

Body find_body(const Source& source) {
  Tokenizer tokens(source, {0, source.text().size()});
  std::optional<Body> body;
  // The first line of words after the body began. It is never at offset 0, which stands for none.
  std::size_t interruption = 0;
  for (Token before; tokens.peek().kind != TokenKind::end;) {
    if (tokens.peek().kind == TokenKind::newline) {
      before = tokens.next();
      continue;
    }
    if (before.ends_line() && skip_rule(tokens)) continue;
    const Token first = tokens.peek();
    const std::optional<Body> found = survey_line(tokens, before);
    before = {TokenKind::symbol, ";", 0, false};
    if (!found) {
      const bool blank =
          source.text({first.offset, tokens.peek().offset}).find_first_not_of(",;\" \t") == std::string_view::npos;
      if (body && interruption == 0 && !blank) interruption = first.offset;
    } else if (!body || is_parameter_list(source, *body)) {
      body = found;
      interruption = 0;
    } else if (body->shape != BodyShape::lines || found->shape != BodyShape::lines) {
      source.fail(found->span.begin, "a second matrix, or a stray row, begins here; give one matrix at a time");
    } else if (interruption != 0) {
      source.fail(interruption,
                  fmt::format("'{}' stands between rows; correct it, make it a # comment, or give one matrix "
                              "at a time",
                              excerpt(source.text({interruption, source.line_end(interruption)}))));
    } else {
      body->span.end = found->span.end;
    }
  }
  if (!body) {
    const std::size_t start = std::min(source.text().find_first_not_of(" \t\n"), source.text().size());
    source.fail(start == source.text().size() ? 0 : start,
                start == source.text().size()
                    ? "there is no matrix: the text is empty"
                    : "there is no matrix: no line holds entries alone; remove any labels or remarks beside them");
  }
  return *body;
}

void require_no_stray_row(const Source& source, Span body, std::size_t columns, std::uint64_t q) {
  for (const Span prose : {Span{0, body.begin}, Span{body.end, source.text().size()}}) {
    for (Tokenizer tokens(source, prose); tokens.peek().kind != TokenKind::end; tokens.skip_newlines()) {
      const std::size_t begin = tokens.peek().offset;
      std::size_t entries = 0;
      std::size_t words = 0;
      bool digit_string = false;
      for (Token before; !tokens.peek().ends_line(); before = tokens.next()) {
        const Token& token = tokens.peek();
        const bool alone = (token.spaced || before.is_any(",;|\"-:")) && !tokens.peek_second().is_any(")]");
        words += token.kind == TokenKind::name ? 1 : 0;
        entries += alone && token.is_number() && digits_value(token.text).value_or(0) < q ? 1 : 0;
        digit_string =
            digit_string || (token.kind == TokenKind::digits && token.text.size() == columns && q <= 10 &&
                             *std::max_element(token.text.begin(), token.text.end()) < static_cast<char>('0' + q));
      }
      const bool like_row = entries >= std::max<std::size_t>(words + 1, 2) && entries + words >= columns;
      if (like_row || (digit_string && columns >= 3)) {
        source.fail(begin, fmt::format("'{}' may be a title or a row; keep only the entries, or make it a # comment",
                                       excerpt(source.text({begin, tokens.peek().offset}))));
      }
    }
  }
}

}  // namespace fqcodes::detail
