#include <fqcodes/fields/detail/prime_field.hpp>

#include <algorithm>

#include <fqcodes/fields/detail/row_bytes.hpp>
#include <fqcodes/fields/kernels/byte_rows.hpp>

namespace fqcodes::detail {

void PrimeField::add_multiple(Row target, ConstRow source, Element factor) const {
  if (factor == 0 || symbol_bits() == 8) return Field::add_multiple(target, source, factor);
  if (symbol_bits() == 16) {
    return add_short_multiple(shorts_of(target), shorts_of(source), target.size(), static_cast<std::uint16_t>(factor),
                              static_cast<std::uint16_t>(order()));
  }
  // x * scaled / 2^64 is the quotient of x * factor by p, or one less (Shoup). So no symbol needs a division.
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
