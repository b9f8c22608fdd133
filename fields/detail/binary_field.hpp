#pragma once

#include <bit>

#include <fqcodes/fields/field.hpp>

namespace fqcodes::detail {

/// GF(2), 64 symbols to a word.
class BinaryField final : public Field {
 public:
  BinaryField() : Field(2) {}

  Element add(Element a, Element b) const override { return a ^ b; }
  Element multiply(Element a, Element b) const override { return a & b; }
  Element negate(Element a) const override { return a; }

  void add_multiple(Row target, ConstRow source, Element factor) const override {
    if (factor == 0) return;
    const auto from = source.words();
    const auto to = target.words();
    for (std::size_t i = 0; i < from.size(); ++i) to[i] ^= from[i];
  }

  void scale(Row row, Element factor) const override {
    if (factor == 0) row.clear();
  }

  Element dot(ConstRow a, ConstRow b) const override {
    std::uint64_t products = 0;
    for (std::size_t i = 0; i < a.words().size(); ++i) products ^= a.words()[i] & b.words()[i];
    return std::popcount(products) & 1;
  }
};

}  // namespace fqcodes::detail
