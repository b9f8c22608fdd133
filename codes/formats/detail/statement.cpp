#include <fqcodes/codes/formats/detail/statement.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include <fqcodes/codes/formats/detail/text.hpp>
#include <fqcodes/fields/detail/number_theory.hpp>

namespace fqcodes::detail {
namespace {

// MATLAB's default primitive polynomial for GF(2^m), at index m, with the coefficients as bits.
constexpr std::array<std::uint64_t, 17> matlab_moduli = {0,   3,    7,    11,   19,   37,    67,    137,  285,
                                                         529, 1033, 2053, 4179, 8219, 17475, 32771, 69643};

[[noreturn]] void refuse_operation(const Source& source, const Token& token) {
  source.fail(token.offset,
              fmt::format("fqcodes does not evaluate '{}', which may change the matrix; give the entries alone",
                          excerpt(token.text)));
}

bool keeps_matrix(std::string_view function) {
  const std::string name = lower_case(function);
  return name.size() == 1 || (name.starts_with("gf") && digits_value(name.substr(2))) ||
         is_among(name,
                  "array asarray matrix mat ms gf field tensor sparse logical double uint8 int8 linearcode "
                  "generatormatcode checkmatcode immutablematrix matrixform display print");
}

// The tokens from the start of the statement to the list, and the functions whose brackets are open there.
struct Prefix {
  std::vector<Token> tokens;
  std::vector<Token> calls;

  [[nodiscard]] Token back(std::size_t i) const { return i < tokens.size() ? tokens[tokens.size() - 1 - i] : Token{}; }
};

Prefix read_prefix(const Source& source, std::size_t end) {
  constexpr std::size_t longest = 256;
  Prefix prefix;
  for (Tokenizer tokens(source, {0, end}); tokens.peek().kind != TokenKind::end;) {
    const Token token = tokens.next();
    const bool continued = !prefix.calls.empty() ? prefix.back(0).is_any("(,[") : prefix.back(0).is_any("!*");
    if (token.kind == TokenKind::newline && continued) continue;
    if (token.kind == TokenKind::newline || token.is(';') || prefix.tokens.size() == longest) {
      prefix = {};
      continue;
    }
    if (token.is_any("([")) prefix.calls.push_back(prefix.back(0));
    if (token.is_any(")]") && !prefix.calls.empty()) prefix.calls.pop_back();
    prefix.tokens.push_back(token);
  }
  return prefix;
}

void read_declared_size(const Source& source, const Prefix& prefix, bool magma, Statement& statement) {
  const std::size_t last = prefix.back(0).is_any("!(") && prefix.back(1).is(')') ? 2 : 1;
  if (last == 1 && !prefix.back(0).is(',')) return;
  const std::optional<std::uint64_t> second = digits_value(prefix.back(last).text);
  if (!second || !prefix.back(last + 1).is_any(last == 1 ? ",(" : ",")) return;
  statement.size_offset = prefix.back(last).offset;
  if (const auto first = digits_value(prefix.back(last + 2).text); first && prefix.back(last + 1).is(',')) {
    statement.rows = first;
    statement.columns = second;
  } else if (last == 1) {
    if (!magma && (prefix.calls.empty() || prefix.calls.back().text != "matrix")) {
      source.fail(statement.size_offset, "this is the number of rows in Sage, but of columns in Magma; give both");
    }
    (magma ? statement.columns : statement.rows) = second;
  }
}

NamedField read_matlab_field(Tokenizer& tokens) {
  const std::size_t offset = tokens.peek().offset;
  const std::uint64_t m = tokens.whole_number("the degree of the field");
  if (m == 0 || m >= matlab_moduli.size()) tokens.source().fail(offset, "MATLAB's gf takes a degree from 1 to 16");
  const std::uint64_t bits = tokens.accept(',') ? tokens.whole_number("the modulus as a number") : matlab_moduli[m];
  if (bits >> m != 1) tokens.source().fail(offset, fmt::format("the modulus {} does not have degree {}", bits, m));
  return {Element{1} << m, offset, m == 1 ? std::vector<Element>{} : to_digits(bits, 2, m + 1)};
}

// Takes the factor with which GAP moves integers into a field: One(F), Z(q)^0, a^0 or Z(2).
void skip_factor_of_one(Tokenizer& tokens) {
  const Token name = tokens.next();
  if (name.text == "One") {
    tokens.expect('(');
    for (std::size_t depth = 1; depth > 0;) {
      if (tokens.peek().ends_line()) tokens.fail_expecting("')'");
      depth += tokens.peek().is('(') ? 1 : 0;
      depth -= tokens.next().is(')') ? 1 : 0;
    }
    return;
  }
  const bool one = name.text == "Z" && read_gap_order(tokens) == 2;
  if (name.kind != TokenKind::name || !(tokens.accept('^') ? tokens.next().text == "0" : one)) {
    tokens.source().fail(name.offset,
                         "fqcodes does not evaluate this factor; multiply by Z(q)^0, or give the entries alone");
  }
}

}  // namespace

Statement read_statement(const Source& source, Span body) {
  const Prefix prefix = read_prefix(source, body.begin);
  Statement statement;
  const Token last = prefix.back(0);
  if (last.is_any("*+-^/@~'") || last.is_number()) refuse_operation(source, last);
  for (const Token& call : prefix.calls) {
    if (call.kind == TokenKind::name && !keeps_matrix(call.text)) refuse_operation(source, call);
  }
  const auto has = [&](const auto& test) { return std::any_of(prefix.tokens.begin(), prefix.tokens.end(), test); };
  const bool magma = has([&](const Token& token) { return source.text().substr(token.offset, 2) == ":="; });
  const std::string_view call = prefix.calls.empty() ? "" : prefix.calls.back().text;
  statement.integers_count_ones = last.is_any("!|") || (last.is(',') && is_among(call, "matrix Matrix"));
  read_declared_size(source, prefix, magma, statement);

  Tokenizer tokens(source, {body.end, source.text().size()});
  if (call == "gf" && tokens.accept(',')) statement.field = read_matlab_field(tokens);
  if (call == "gf" && tokens.peek().is(')') && !statement.field &&
      source.text().find("galois") == std::string_view::npos) {
    statement.field = {2, body.end};
  }
  // Further arguments are passed over, but what follows the list or a call around it must leave it as it is.
  std::size_t inner = 0;
  std::size_t open = prefix.calls.size();
  for (bool after_value = true; tokens.peek().kind != TokenKind::end;) {
    const Token token = tokens.next();
    if (token.kind == TokenKind::newline && open > 0) continue;
    if (token.kind == TokenKind::newline || token.is(';')) break;
    if (after_value && token.is('*')) {
      skip_factor_of_one(tokens);
      statement.integers_count_ones = true;
    } else if (after_value && token.is('.') && tokens.peek().text == "astype") {
      after_value = false;
    } else if (after_value && !token.is_any(",)]>") && !(token.is('.') && tokens.peek().ends_line())) {
      refuse_operation(source, token.is('.') ? tokens.peek() : token);
    } else if (token.is_any(")]")) {
      (inner > 0 ? inner : open) -= inner + open > 0 ? 1 : 0;
      after_value = inner == 0 && (after_value || open < prefix.calls.size() || open == 0);
    } else {
      inner += token.is_any("([") ? 1 : 0;
      after_value = false;
    }
  }
  return statement;
}

}  // namespace fqcodes::detail
