// With s = floor(f * 2^b / p), the quotient of x * f by p is x * s / 2^b or one more, for any x below 2^b (Shoup).
// So a row is multiplied with no division.
#include <fqcodes/fields/detail/prime_field.hpp>

#include <algorithm>

#include <fqcodes/fields/detail/row_bytes.hpp>

namespace fqcodes::detail {

void PrimeField::add_multiple(Row target, ConstRow source, Element factor) const {
  if (factor == 0 || symbol_bits() == 8) return Field::add_multiple(target, source, factor);
  if (symbol_bits() == 16) {
    const auto p = static_cast<std::uint16_t>(order());
    const auto f = static_cast<std::uint16_t>(factor);
    const auto scaled = static_cast<std::uint16_t>((factor << 16) / p);
    const ShortSymbol* const from = shorts_of(source);
    ShortSymbol* const to = shorts_of(target);
    for (std::size_t i = 0; i < target.size(); ++i) {
      const auto quotient = static_cast<std::uint16_t>(std::uint32_t{from[i]} * scaled >> 16);
      auto sum = static_cast<std::int32_t>(std::uint32_t{from[i]} * f - std::uint32_t{quotient} * p) + to[i];
      sum -= sum >= p ? p : 0;
      to[i] = static_cast<std::uint16_t>(sum - (sum >= p ? p : 0));
    }
    return;
  }
  const Element p = order();
  const auto scaled = static_cast<Element>((Uint128{factor} << 64) / p);
  const auto from = source.words();
  const auto to = target.words();
  for (std::size_t i = 0; i < to.size(); ++i) {
    Element sum = from[i] * factor - static_cast<Element>(Uint128{from[i]} * scaled >> 64) * p + to[i];
    sum = std::min(sum, sum - p);
    to[i] = std::min(sum, sum - p);
  }
}

void PrimeField::scale(Row row, Element factor) const { add_multiple(row, row, subtract(factor, 1)); }

Element PrimeField::dot(ConstRow a, ConstRow b) const {
  Uint128 sum = 0;
  for (std::size_t i = 0; i < a.size(); ++i) {
    sum += Uint128{a[i]} * b[i];
    if (sum >> 127 != 0) sum %= order();
  }
  return static_cast<Element>(sum % order());
}

}  // namespace fqcodes::detail
