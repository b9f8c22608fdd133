#include <fqcodes/codes/formats/detail/entry_reader.hpp>

#include <fmt/core.h>

#include <algorithm>

#include <fqcodes/codes/formats/detail/text.hpp>
#include <fqcodes/fields/detail/modulus.hpp>
#include <fqcodes/fields/detail/number_theory.hpp>

namespace fqcodes::detail {
namespace {

constexpr unsigned deepest_entry = 8;

bool continues_sum(const Tokenizer& tokens) {
  if (!tokens.peek().is_any("+-")) return false;
  const Token after = tokens.peek_second();
  return !tokens.peek().spaced || after.spaced || after.ends_line();
}

bool continues_product(const Token& token) {
  if (token.is('*') || token.text == "\\cdot") return true;
  return token.kind == TokenKind::name && (!token.spaced || token.text[0] == '\\') && is_root_name(token.text);
}

// Whether a number in the rows from `offset` on shows that the field is not GF(3). A line of words ends them.
bool has_larger_entry(const Source& source, std::size_t offset) {
  for (Tokenizer tokens(source, {offset, source.text().size()}); tokens.peek().kind != TokenKind::end;) {
    const Token token = tokens.next();
    if (token.kind == TokenKind::name && token.text[0] != '\\') return false;
    if (token.is_number() &&
        token.text.substr(0, token.text.find('.')).find_first_of("3456789") != std::string_view::npos)
      return true;
  }
  return false;
}

bool begins_exponent(const Token& token) { return token.is('^') || token.text == "**"; }

}  // namespace

bool is_root_name(std::string_view name) {
  if (name.size() > 1 && name[0] == 'z' && digits_value(name.substr(1))) return true;
  return (name.size() == 3 && name.ends_with(".1")) ||
         is_among(name, "a w z b g t x alpha omega beta zeta \\alpha \\omega \\beta \\zeta α ω β ζ");
}

bool begins_entry(const Token& token) {
  if (token.kind == TokenKind::name) return token.text == "Z" || token.text == "ZmodpZObj" || is_root_name(token.text);
  return token.is_number() || token.is_any("+-.");
}

Element read_gap_order(Tokenizer& tokens) {
  tokens.expect('(');
  tokens.skip_newlines();
  const std::size_t offset = tokens.peek().offset;
  const std::uint64_t base = tokens.whole_number("a field order");
  tokens.skip_newlines();
  const bool raised = tokens.accept('^') || tokens.accept(',');
  tokens.skip_newlines();
  const std::optional<Element> order = checked_power(base, raised ? tokens.whole_number("an exponent") : 1);
  tokens.skip_newlines();
  tokens.expect(')');
  if (!order || *order < 2 || *order >= field_order_limit)
    tokens.source().fail(offset, "the order in Z(...) must be a prime power below 2^60");
  return *order;
}

EntryReader::EntryReader(const Source& source, EntryRules rules)
    : source_(source), rules_(std::move(rules)), characteristic_(rules_.field->characteristic()) {}

Element EntryReader::read(Tokenizer& tokens) {
  const Token first = tokens.peek();
  if (tokens.accept('.')) {
    if (!dot_at_) note_zero(dot_at_, first.offset);
    return 0;
  }
  const Tokenizer start = tokens;
  const bool negative = tokens.accept('-');
  if (!negative) tokens.accept('+');
  if (first.kind == TokenKind::symbol && tokens.peek().spaced && !first.is('{')) {
    source_.fail(first.offset, fmt::format("'{}' stands alone, where an entry should be", first.text));
  }
  if (tokens.peek().is_number()) {
    const std::uint64_t value = tokens.whole_number("an element");
    const Token& after = tokens.peek();
    if (after.is_number() || !(continues_sum(tokens) || continues_product(after) || begins_exponent(after))) {
      if (!negative || value == 0) return integer(value, first.offset);
      if (field()->degree() > 1 || value >= characteristic_)
        refuse_non_element(fmt::format("-{}", value), first.offset);
      return field()->negate(value);
    }
  }
  tokens = start;
  const std::size_t symbols_before = symbols_seen_;
  const Element value = read_sum(tokens, 0);
  if (symbols_seen_ == symbols_before && !first.is('{')) {
    const std::string written = excerpt(trimmed(source_.text({first.offset, tokens.peek().offset})));
    source_.fail(first.offset,
                 fmt::format("'{}' is arithmetic or two entries; write each entry as one number", written));
  }
  return value;
}

Element EntryReader::read_sum(Tokenizer& tokens, unsigned depth) {
  Element sum = 0;
  do {
    const bool negative = tokens.accept('-');
    if (negative || tokens.accept('+')) tokens.skip_newlines();
    const Element term = read_product(tokens, depth);
    sum = negative ? field()->subtract(sum, term) : field()->add(sum, term);
  } while (continues_sum(tokens));
  return sum;
}

Element EntryReader::read_product(Tokenizer& tokens, unsigned depth) {
  const bool coefficient = tokens.peek().is_number();
  Element product = read_power(tokens, depth);
  for (bool first = true; continues_product(tokens.peek()); first = false) {
    if (tokens.peek().is('*') || tokens.peek().text == "\\cdot") {
      tokens.next();
      tokens.skip_newlines();
    } else if (!coefficient || !first) {
      break;
    }
    product = field()->multiply(product, read_power(tokens, depth));
  }
  return product;
}

Element EntryReader::read_power(Tokenizer& tokens, unsigned depth) {
  const Element base = read_atom(tokens, depth);
  if (!begins_exponent(tokens.peek())) return base;
  const std::size_t offset = tokens.next().offset;
  tokens.skip_newlines();
  const char close = tokens.accept('{') ? '}' : tokens.accept('(') ? ')' : '\0';
  const bool negative = tokens.accept('-');
  const Element power = field()->power(base, tokens.whole_number("an exponent"));
  if (close != '\0') tokens.expect(close);
  if (negative && power == 0) source_.fail(offset, "0 has no negative power");
  return negative ? field()->inverse(power) : power;
}

Element EntryReader::read_atom(Tokenizer& tokens, unsigned depth) {
  const Token token = tokens.peek();
  if (token.is_number()) {
    const std::uint64_t value = tokens.whole_number("an element");
    return value == 0 ? 0 : integer(value, token.offset);
  }
  if (depth < deepest_entry && tokens.accept('{')) {
    const Element value = read_sum(tokens, depth + 1);
    tokens.expect('}');
    return value;
  }
  if (token.kind != TokenKind::name || !begins_entry(token)) tokens.fail_expecting("an element of " + field()->name());
  tokens.next();
  ++symbols_seen_;
  check_notations();
  if (token.text == "Z") return gap_root(read_gap_order(tokens), token.offset);
  if (token.text != "ZmodpZObj") return read_letter(token);
  tokens.expect('(');
  tokens.skip_newlines();
  const std::uint64_t value = tokens.whole_number("a residue");
  tokens.expect(',');
  tokens.skip_newlines();
  if (tokens.whole_number("a prime") != characteristic_) refuse_non_element("this residue", token.offset);
  tokens.skip_newlines();
  tokens.expect(')');
  return integer(value, token.offset);
}

Element EntryReader::read_letter(const Token& token) {
  if (rules_.z_order && (token.text == "z" || (token.text[0] == 'z' && is_digit(token.text[1])))) {
    // Over a large field GAP's Display writes z3 for z^3.
    return field()->power(gap_root(*rules_.z_order, token.offset), digits_value(token.text.substr(1)).value_or(1));
  }
  if (token.text == letter_) return characteristic_;
  const auto refuse = [&](const std::string& cause) {
    source_.fail(token.offset, fmt::format("'{}' {}", excerpt(token.text), cause));
  };
  if (field()->degree() == 1) {
    refuse(fmt::format("is not an element of {}; if it is the root of a modulus, pass the field, such as -q 4",
                       field()->name()));
  }
  if (token.text == "$.1") return characteristic_;
  if (!letter_.empty()) refuse(fmt::format("is a second letter after '{}'; only one can be the root", letter_));
  if (token.text[0] == 'z' && digits_value(token.text.substr(1)).value_or(field()->degree()) != field()->degree()) {
    refuse(fmt::format("is Sage's generator of a field of another degree than {}", field()->name()));
  }
  if (token.text == "g" && field()->primitive_element() != characteristic_) {
    refuse("may be the root of the modulus or a primitive element, which differ here; write the root as a");
  }
  letter_ = token.text;
  return characteristic_;
}

Element EntryReader::gap_root(Element order, std::size_t offset) {
  for (const auto& [known, root] : gap_roots_) {
    if (known == order) return root;
  }
  const std::optional<PrimePower> part = as_prime_power(order);
  if (!part || part->prime != characteristic_ || field()->degree() % part->exponent != 0) {
    refuse_non_element(fmt::format("Z({})", order), offset);
  }
  if (part->exponent > 1 && !has_default_modulus(*field())) {
    source_.fail(offset, fmt::format("Z({}) is a root of the Conway polynomial, but this {} has another modulus", order,
                                     field()->name()));
  }
  const Element root = part->exponent == 1
                           ? gf(order)->primitive_element()
                           : field()->power(field()->primitive_element(), (field()->order() - 1) / (order - 1));
  gap_roots_.emplace_back(order, root);
  return root;
}

void EntryReader::check_large_integer(std::uint64_t value, std::size_t offset) {
  if (value >= field()->order()) {
    const std::string_view advice = !rules_.field_assumed ? ""
                                    : value == 2 && !has_larger_entry(source_, offset)
                                        ? "for a ternary code pass -q 3"
                                        : "pass the order of the field with -q";
    refuse_non_element(std::to_string(value), offset, advice);
  }
  if (!large_integer_at_) large_integer_at_ = offset;
  check_notations();
}

void EntryReader::check_notations() const {
  if (!large_integer_at_ || (symbols_seen_ == 0 && !rules_.integers_count_ones)) return;
  source_.fail(
      *large_integer_at_,
      fmt::format("this integer is ambiguous in {}: fqcodes numbers the elements, but GAP, Magma, Sage and "
                  "polynomials reduce it modulo {}; write every entry as a number, or as a power or polynomial",
                  field()->name(), characteristic_));
}

void EntryReader::note_zero(std::optional<std::size_t>& first, std::size_t offset) {
  first = offset;
  if (zero_at_ && dot_at_) {
    source_.fail(*dot_at_, "the matrix writes 0 elsewhere, so this '.' may stand for entries that are left out");
  }
}

void EntryReader::refuse_non_element(std::string_view written, std::size_t offset, std::string_view advice) const {
  source_.fail(offset, fmt::format("{} is not an element of {}{}", excerpt(written), field()->name(),
                                   advice.empty() ? fmt::format(", whose elements are 0 to {}", field()->order() - 1)
                                                  : fmt::format("; {}", advice)));
}

}  // namespace fqcodes::detail
