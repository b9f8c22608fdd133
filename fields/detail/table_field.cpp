#include <fqcodes/fields/detail/table_field.hpp>

#include <fqcodes/fields/detail/modulus.hpp>
#include <fqcodes/fields/detail/ntl_adapter.hpp>
#include <fqcodes/fields/detail/row_bytes.hpp>

namespace fqcodes::detail {

TableField::TableField(Element q, const std::vector<Element>& modulus) : Field(q), log_(q), power_(4 * q) {
  const Element p = characteristic();
  const Element generator = make_ntl_field(q, modulus)->primitive_element();

  // Multiplying by the generator is linear, so each image is an earlier image plus that of a power of x.
  std::vector<Element> times_generator(q);
  for (Element place = 1; place < q; place *= p) {
    const Element image = multiply_modulo(place, generator, p, modulus);
    for (Element a = place; a < place * p; ++a) times_generator[a] = add_digits(times_generator[a - place], image, p);
  }

  log_[0] = static_cast<std::uint32_t>(2 * (q - 1));
  Element element = 1;
  for (std::uint32_t i = 0; i < q - 1; ++i, element = times_generator[element]) {
    log_[element] = i;
    power_[i] = power_[i + q - 1] = static_cast<std::uint16_t>(element);
  }
  if (p != 2) {
    zech_.resize(2 * (q - 1));
    for (std::size_t i = 0; i < zech_.size(); ++i) zech_[i] = log_[add_digits(power_[i], 1, p)];
  }
}

Element TableField::add(Element a, Element b) const {
  if (characteristic() == 2 || a == 0 || b == 0) return a ^ b;
  return power_[log_[a] + zech_[order() - 1 + log_[b] - log_[a]]];
}

Element TableField::inverse(Element a) const { return a == 0 ? Field::inverse(a) : power_[order() - 1 - log_[a]]; }

void TableField::add_multiple(Row target, ConstRow source, Element factor) const {
  if (factor == 0 || symbol_bits() == 8) return Field::add_multiple(target, source, factor);
  const std::uint16_t* const products = &power_[log_[factor]];
  const std::uint32_t* const logs = log_.data();
  const ShortSymbol* const from = shorts_of(source);
  ShortSymbol* const to = shorts_of(target);
  if (characteristic() == 2) {
    for (std::size_t i = 0; i < target.size(); ++i) to[i] ^= products[logs[from[i]]];
  } else {
    for (std::size_t i = 0; i < target.size(); ++i)
      to[i] = static_cast<std::uint16_t>(add(to[i], products[logs[from[i]]]));
  }
}

}  // namespace fqcodes::detail
