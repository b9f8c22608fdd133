// Polynomials to and from text.
#include <fmt/core.h>

#include <cctype>
#include <charconv>
#include <map>
#include <optional>
#include <ostream>

#include <fqcodes/fields/detail/checks.hpp>
#include <fqcodes/fields/detail/polynomial_style.hpp>
#include <fqcodes/fields/polynomial.hpp>

namespace fqcodes {
namespace {

// sum     = ["+" | "-"] product {("+" | "-") product}
// product = factor {["*"] factor}
// factor  = number | ("x" | root | "(" sum ")") [("^" | "**") number]
class PolynomialReader {
 public:
  PolynomialReader(const Field& field, std::string_view text) : field_(field), text_(text) {}

  std::vector<Element> read() {
    const Terms terms = sum(0);
    if (!at_end()) fail("'+' or '-'");
    if (has_root_ && has_large_integer_) {
      refuse(fmt::format(
          "an integer from {} up is ambiguous beside the root; write every coefficient as a number, or every one in a",
          field_.characteristic()));
    }
    std::vector<Element> coefficients(terms.empty() ? 0 : terms.rbegin()->first + 1);
    for (const auto& [degree, coefficient] : terms) coefficients[degree] = coefficient;
    return coefficients;
  }

 private:
  // The coefficient of each degree.
  using Terms = std::map<std::size_t, Element>;

  Terms sum(unsigned depth) {
    Terms total;
    bool negative = accept("-");
    if (!negative) accept("+");
    do {
      for (const auto& [degree, a] : product(depth)) {
        total[degree] = negative ? field_.subtract(total[degree], a) : field_.add(total[degree], a);
      }
      negative = accept("-");
    } while (negative || accept("+"));
    return total;
  }

  Terms product(unsigned depth) {
    Terms result{{0, 1}};
    // In "x^3 x" and "x 2" a sign is more likely to be missing than a star.
    while (true) {
      const bool after_x = next_is("x") || next_is("X");
      result = times(result, factor(depth));
      const bool letter = next_is("x") || next_is("X") || next_is("a") || next_is("α");
      if (!next_is("(") && (after_x || !letter) && (next_is("**") || !accept("*"))) return result;
    }
  }

  Terms factor(unsigned depth) {
    if (const std::optional<std::uint64_t> value = number()) return {{0, integer(*value)}};
    if (accept("x") || accept("X")) {
      const std::uint64_t degree = exponent();
      detail::require_supported_size(degree, "the degree");
      return {{degree, 1}};
    }
    if (field_.degree() > 1 && (accept("alpha") || accept("a") || accept("α"))) {
      has_root_ = true;
      return {{0, field_.power(field_.characteristic(), exponent())}};
    }
    if (!accept("(")) fail(field_.degree() > 1 ? "a term such as x^3 or a*x" : "a term such as 2x^3");
    if (depth == 16) refuse("the parentheses nest too deeply");
    Terms base = sum(depth + 1);
    if (!accept(")")) fail("'+', '-' or ')'");
    Terms result{{0, 1}};
    for (std::uint64_t e = exponent(); e != 0; e /= 2) {
      if (e % 2 != 0) result = times(result, base);
      if (e > 1) base = times(base, base);
    }
    return result;
  }

  std::uint64_t exponent() {
    if (!accept("^") && !accept("**")) return 1;
    const std::optional<std::uint64_t> value = number();
    if (!value) fail("an exponent");
    return *value;
  }

  Element integer(std::uint64_t value) {
    if (value >= field_.order() && value >= 10 && text_.find_first_not_of("0123456789") == std::string_view::npos) {
      refuse("the order of the coefficients is unclear; write it out, as in x^3 + x + 1");
    }
    has_large_integer_ = has_large_integer_ || value >= field_.characteristic();
    return field_.require_element(value);
  }

  Terms times(const Terms& a, const Terms& b) {
    products_ += a.size() * b.size();
    if (products_ > (1U << 20) + text_.size()) refuse("the product is too long to multiply out");
    Terms result;
    for (const auto& [i, left] : a) {
      for (const auto& [j, right] : b) result[i + j] = field_.add(result[i + j], field_.multiply(left, right));
    }
    std::erase_if(result, [](const auto& term) { return term.second == 0; });
    if (!result.empty()) detail::require_supported_size(result.rbegin()->first, "the degree");
    return result;
  }

  bool next_is(std::string_view token) { return !at_end() && text_.substr(at_).starts_with(token); }

  bool at_end() {
    while (at_ < text_.size() && std::isspace(static_cast<unsigned char>(text_[at_]))) ++at_;
    return at_ == text_.size();
  }

  bool accept(std::string_view token) {
    if (!next_is(token)) return false;
    at_ += token.size();
    return true;
  }

  std::optional<std::uint64_t> number() {
    if (at_end()) return std::nullopt;
    std::uint64_t value = 0;
    const auto [end, error] = std::from_chars(text_.data() + at_, text_.data() + text_.size(), value);
    if (error == std::errc::result_out_of_range) fail("a number below 2^64");
    if (error != std::errc{}) return std::nullopt;
    at_ = static_cast<std::size_t>(end - text_.data());
    return value;
  }

  [[noreturn]] void refuse(std::string_view cause) const {
    throw InvalidInput(fmt::format("in the polynomial '{}', {}", text_, cause));
  }

  [[noreturn]] void fail(std::string_view expected) const {
    refuse(fmt::format("column {} should begin {}", at_ + 1, expected));
  }

  const Field& field_;
  std::string_view text_;
  std::size_t at_ = 0;
  std::size_t products_ = 0;
  bool has_root_ = false;
  bool has_large_integer_ = false;
};

}  // namespace

Polynomial Polynomial::parse(FieldPtr field, std::string_view text) {
  std::vector<Element> coefficients = PolynomialReader(*detail::checked_field(field), text).read();
  return Polynomial(std::move(field), std::move(coefficients));
}

std::string to_string(const Polynomial& polynomial) {
  return detail::PolynomialStyle().write(polynomial.coefficients());
}

std::ostream& operator<<(std::ostream& stream, const Polynomial& polynomial) { return stream << to_string(polynomial); }

}  // namespace fqcodes
