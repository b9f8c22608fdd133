// Polynomials to and from text.
#include <fmt/core.h>

#include <cctype>
#include <charconv>
#include <optional>
#include <ostream>

#include <fqcodes/fields/detail/checks.hpp>
#include <fqcodes/fields/detail/polynomial_style.hpp>
#include <fqcodes/fields/polynomial.hpp>

namespace fqcodes {
namespace {

class PolynomialReader {
 public:
  PolynomialReader(const Field& field, std::string_view text) : field_(field), text_(text) {}

  std::vector<Element> read() {
    bool negative = accept("-");
    if (!negative) accept("+");
    for (read_term(negative); !at_end(); read_term(negative)) {
      negative = accept("-");
      if (!negative && !accept("+")) fail("'+' or '-'");
    }
    return std::move(coefficients_);
  }

 private:
  void read_term(bool negative) {
    const std::optional<std::uint64_t> written = number();
    const bool starred = written && accept("*");
    std::size_t degree = 0;
    if (accept("x") || accept("X")) {
      degree = 1;
      if (accept("^") || accept("**")) {
        const std::optional<std::uint64_t> exponent = number();
        if (!exponent) fail("an exponent");
        detail::require_supported_size(*exponent, "the degree");
        degree = *exponent;
      }
    } else if (!written || starred) {
      fail("a term such as 2x^3");
    }
    const Element coefficient = field_.require_element(written.value_or(1));
    if (degree >= coefficients_.size()) coefficients_.resize(degree + 1);
    coefficients_[degree] = field_.add(coefficients_[degree], negative ? field_.negate(coefficient) : coefficient);
  }

  bool at_end() {
    while (at_ < text_.size() && std::isspace(static_cast<unsigned char>(text_[at_]))) ++at_;
    return at_ == text_.size();
  }

  bool accept(std::string_view token) {
    if (at_end() || !text_.substr(at_).starts_with(token)) return false;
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

  [[noreturn]] void fail(std::string_view expected) const {
    throw InvalidInput(fmt::format("in the polynomial '{}', column {} should begin {}", text_, at_ + 1, expected));
  }

  const Field& field_;
  std::string_view text_;
  std::size_t at_ = 0;
  std::vector<Element> coefficients_;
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
