#pragma once

#include <cstdint>
#include <vector>

#include <fqcodes/fields/field.hpp>

namespace fqcodes::detail {

/// An extension field by tables of logarithms. Odd characteristic adds through Zech logarithms.
class TableField final : public Field {
 public:
  static constexpr Element max_order = Element{1} << 16;

  /// `modulus` is monic and irreducible. It need not be primitive.
  TableField(Element q, const std::vector<Element>& modulus);

  Element add(Element a, Element b) const override;
  Element multiply(Element a, Element b) const override { return power_[log_[a] + log_[b]]; }
  Element inverse(Element a) const override;

  void add_multiple(Row target, ConstRow source, Element factor) const override;

 private:
  // The logarithm of 0 is 2(q - 1), and `power_` is 0 from there on, so a product needs no branch.
  std::vector<std::uint32_t> log_;
  std::vector<std::uint16_t> power_;
  // The logarithm of 1 + g^i, for i below 2(q - 1).
  std::vector<std::uint32_t> zech_;
};

}  // namespace fqcodes::detail
