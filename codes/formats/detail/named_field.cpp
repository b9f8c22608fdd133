// The field that a text names in its titles, comments and statements.
#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include <fqcodes/codes/formats/detail/reading.hpp>
#include <fqcodes/codes/formats/detail/text.hpp>
#include <fqcodes/fields/detail/modulus.hpp>
#include <fqcodes/fields/detail/number_theory.hpp>
#include <fqcodes/fields/polynomial.hpp>

namespace fqcodes::detail {
namespace {

// Lower-case prose, comments included, read by characters.
class ProseCursor {
 public:
  ProseCursor(std::string_view text, std::size_t at) : text_(text), at_(at) {}

  bool accept(std::string_view phrase) {
    while (at_ < text_.size() && text_[at_] == ' ') ++at_;
    if (!rest().starts_with(phrase)) return false;
    at_ += phrase.size();
    return true;
  }

  std::optional<std::uint64_t> number() {
    accept("");
    const std::size_t begin = at_;
    while (at_ < text_.size() && is_digit(text_[at_])) ++at_;
    return digits_value(text_.substr(begin, at_ - begin));
  }

  // "8", "2^3", "2**3" or "2^{3}"; with `pair` also "2, 3".
  std::optional<Element> order(bool pair = false) {
    accept("{");
    const std::optional<std::uint64_t> base = number();
    if (!base || !(accept("^") || accept("**") || (pair && accept(",")))) return base;
    const bool raised = text_[at_ - 1] != ',';
    accept("{");
    const std::optional<std::uint64_t> exponent = number();
    if (!exponent) return raised ? std::nullopt : base;
    return checked_power(*base, *exponent).value_or(0);
  }

  // A polynomial in any one letter, rewritten in x.
  std::string polynomial() {
    constexpr std::size_t longest = 4096;
    std::string written;
    for (; at_ < text_.size() && written.size() < longest; ++at_) {
      const char c = text_[at_];
      const bool letter = is_letter(c) && !(at_ + 1 < text_.size() && is_letter(text_[at_ + 1]));
      if (!letter && !is_digit(c) && std::string_view("^*+- {}$").find(c) == std::string_view::npos) break;
      if (rest().starts_with("*)") || rest().starts_with("*/")) break;
      if (c != '{' && c != '}' && c != '$') written += letter ? 'x' : c;
    }
    return std::string(trimmed(written));
  }

  [[nodiscard]] bool follows(std::string_view phrase) const {
    const std::string_view before = text_.substr(0, at_);
    return before.substr(0, before.find_last_not_of(" $") + 1).ends_with(phrase);
  }

  [[nodiscard]] std::string_view rest() const { return text_.substr(at_); }

 private:
  std::string_view text_;
  std::size_t at_;
};

// The order, if a phrase that names the field of the entries begins here.
std::optional<Element> order_named_at(ProseCursor at) {
  const ProseCursor start = at;
  if (at.accept("gf(") || at.accept("finitefield(") || at.accept("galoisfield(")) {
    for (const std::string_view other_use :
         {"polynomialring(", "indeterminate(", "polygen(", "ext<", "roots in", "zeros in"}) {
      if (start.follows(other_use)) return std::nullopt;
    }
    const std::optional<Element> order = at.order(true);
    return at.accept(")[") ? std::nullopt : order;
  }
  if (at.accept("ext<")) {
    const std::optional<Element> base = at.accept("gf(") ? at.order() : std::nullopt;
    if (!base || !at.accept(")") || !at.accept("|")) return 0;
    at.accept("x^");
    return checked_power(*base, at.number().value_or(0)).value_or(0);
  }
  if (at.accept("over ")) {
    at.accept("$");
    if (!at.accept("gf") && !at.accept("f") && !at.accept("\\mathbb{f}") && !at.accept("\\mathbb f"))
      return std::nullopt;
    at.accept("_");
    return at.order();
  }
  if (at.accept("finite field ")) {
    const std::size_t size = at.rest().substr(0, 32).find("of size ");
    return size == std::string_view::npos ? std::nullopt : ProseCursor(at.rest(), size + 8).order();
  }
  if (start.follows("\n") && at.accept("modulo ")) return at.number();
  if (at.accept("order=") || (at.accept("q") && at.accept("="))) return at.order();
  return std::nullopt;
}

struct NamedModulus {
  std::string polynomial;
  std::size_t offset;
};

std::optional<std::string> modulus_named_at(ProseCursor at) {
  if (at.accept("ext<")) {
    const std::size_t bar = at.rest().substr(0, 64).find('|');
    const std::string written = bar == std::string_view::npos ? "" : ProseCursor(at.rest(), bar + 1).polynomial();
    return digits_value(written) ? std::nullopt : std::optional(written);
  }
  if (!at.accept("modulus") && !at.accept("irreducible_poly") && !at.accept("primitive polynomial") &&
      !at.accept("irreducible polynomial") && !at.accept("defining polynomial")) {
    return std::nullopt;
  }
  const bool assigned = at.accept("=");
  for (const std::string_view filler : {":", "is ", "\"", "'"}) at.accept(filler);
  if (at.accept("conway")) return std::nullopt;
  std::string written = at.polynomial();
  if (at.accept("(x)") && at.accept("=")) written = at.polynomial();
  return assigned || written.find('^') != std::string::npos ? std::optional(written) : std::nullopt;
}

struct FieldClues {
  std::vector<NamedField> orders;
  std::vector<NamedModulus> moduli;
  std::optional<NamedField> z;
};

void collect_clues(const Source& source, Span span, FieldClues& clues) {
  constexpr std::size_t most_clues = 1000;
  const std::string prose = lower_case(source.text(span));
  for (std::size_t i = 0; i < prose.size(); ++i) {
    if (!is_letter(prose[i]) || (i > 0 && (is_letter(prose[i - 1]) || prose[i - 1] == '_'))) continue;
    const std::size_t offset = span.begin + i;
    ProseCursor at(prose, i);
    if (const auto order = order_named_at(at)) clues.orders.push_back({*order, offset});
    if (auto modulus = modulus_named_at(at)) clues.moduli.push_back({std::move(*modulus), offset});
    if (clues.orders.size() + clues.moduli.size() > most_clues) source.fail(offset, "the text names too many fields");
    if (at.accept("z") && (at.accept("=") || at.accept(":=")) && at.accept("z(")) {
      clues.z = {at.order(true).value_or(0), offset};
    }
  }
}

// Runs `make`, and places its complaint in the text.
template <class Make>
auto at_offset(const Source& source, std::size_t offset, const Make& make) {
  try {
    return make();
  } catch (const InvalidInput& error) {
    source.fail(offset, error.what());
  }
}

// The least field that holds each Z(q) of the body, and the z of its heading.
std::optional<NamedField> field_of_gap_elements(const Source& source, Span body, const std::optional<NamedField>& z) {
  std::optional<NamedField> least;
  std::vector<Element> seen;
  const auto include = [&](Element order, std::size_t offset) {
    if (std::find(seen.begin(), seen.end(), order) != seen.end()) return;
    seen.push_back(order);
    const PrimePower part = at_offset(source, offset, [&] { return require_field_order(order); });
    const PrimePower whole = least ? require_field_order(least->order) : part;
    const std::optional<Element> joint = checked_power(part.prime, std::lcm(part.exponent, whole.exponent));
    if (part.prime != whole.prime || !joint || *joint >= field_order_limit)
      source.fail(offset, "no field holds both this entry and those before it");
    if (!least || least->order != *joint) least = {*joint, offset};
  };
  if (z) include(z->order, z->offset);
  if (source.text(body).find('Z') == std::string_view::npos) return least;
  for (Tokenizer tokens(source, body); tokens.peek().kind != TokenKind::end;) {
    const Token token = tokens.next();
    if (token.text == "Z") include(read_gap_order(tokens), token.offset);
    if (token.text != "ZmodpZObj") continue;
    while (tokens.peek().kind != TokenKind::end && !tokens.next().is(',')) continue;
    tokens.skip_newlines();
    include(tokens.whole_number("a prime"), token.offset);
  }
  return least;
}

NamedField choose_among(const Reading& reading, const std::vector<NamedField>& orders) {
  for (const NamedField& named : orders) {
    if (reading.given_field() && named.order == reading.given_field()->order()) return named;
  }
  for (const NamedField& named : orders) {
    if (named.order == orders[0].order || reading.given_field()) continue;
    reading.source.fail(named.offset, fmt::format("the text names both GF({}) and GF({}); say which with -q",
                                                  orders[0].order, named.order));
  }
  return orders[0];
}

void attach_modulus(const Source& source, const std::vector<NamedModulus>& moduli, NamedField& named) {
  const PrimePower part = at_offset(source, named.offset, [&] { return require_field_order(named.order); });
  if (part.exponent == 1) return;
  for (const NamedModulus& modulus : moduli) {
    if (modulus.polynomial.empty()) source.fail(modulus.offset, "write this modulus out, as in x^3 + x + 1");
    const std::vector<Element> coefficients = at_offset(source, modulus.offset, [&] {
      const std::optional<std::uint64_t> packed = digits_value(modulus.polynomial);
      const FieldPtr prime_field = gf(part.prime);
      const Polynomial written = packed ? Polynomial(prime_field, to_digits(*packed, part.prime, 64))
                                        : Polynomial::parse(prime_field, modulus.polynomial);
      return checked_modulus(named.order, written.coefficients());
    });
    if (!named.modulus.empty() && named.modulus != coefficients)
      source.fail(modulus.offset, "the text names two moduli");
    named.modulus = coefficients;
  }
}

}  // namespace

FieldPtr agreed_field(const Reading& reading, const NamedField& named) {
  const FieldPtr given = reading.given_field();
  if (given && given->order() != named.order) {
    reading.source.fail(named.offset, fmt::format("the text names GF({}), but {} was asked for; leave out -q",
                                                  named.order, given->name()));
  }
  if (given && named.modulus.empty()) return reading.given_field();
  FieldPtr field = at_offset(reading.source, named.offset,
                             [&] { return named.modulus.empty() ? gf(named.order) : gf(named.order, named.modulus); });
  if (!given) return field;
  if (*given == *field) return reading.given_field();
  const std::string modulus = modulus_text(field->characteristic(), field->modulus());
  if (!has_default_modulus(*given)) {
    reading.source.fail(named.offset, fmt::format("the text names the modulus {}, but {} was asked for", modulus,
                                                  modulus_text(given->characteristic(), given->modulus())));
  }
  reading.note(named.offset, fmt::format("the text's modulus {} replaces the Conway one", modulus));
  return field;
}

EntryRules find_entry_rules(const Reading& reading, Span body, const std::optional<NamedField>& declared) {
  const Source& source = reading.source;
  const FieldPtr given = reading.given_field();
  FieldClues clues;
  collect_clues(source, {0, body.begin}, clues);
  collect_clues(source, {body.end, source.text().size()}, clues);
  const std::optional<NamedField> least =
      field_of_gap_elements(source, {body.begin, source.line_end(body.end)}, clues.z);

  NamedField named{given ? given->order() : 2, body.begin};
  if (declared || !clues.orders.empty()) {
    named = declared ? *declared : choose_among(reading, clues.orders);
  } else if (least && !given) {
    named = *least;
  }
  attach_modulus(source, clues.moduli, named);
  EntryRules rules{agreed_field(reading, named), !given && !declared && !least && clues.orders.empty()};
  if (least) {
    const PrimePower part = require_field_order(least->order);
    if (part.prime != rules.field->characteristic() || rules.field->degree() % part.exponent != 0) {
      source.fail(least->offset,
                  fmt::format("the entries lie in GF({}), which is no part of {}", least->order, rules.field->name()));
    }
  }
  if (clues.z) rules.z_order = clues.z->order;
  const std::optional<Format> format = reading.options.format;
  rules.integers_count_ones = least || format == Format::gap || format == Format::magma || format == Format::sage;
  return rules;
}

}  // namespace fqcodes::detail
