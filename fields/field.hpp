#pragma once

#include <atomic>
#include <memory>
#include <string>
#include <vector>

#include <fqcodes/fields/error.hpp>
#include <fqcodes/fields/row.hpp>

namespace fqcodes {

/// The finite field GF(q), q = p^m < 2^60. Instances are immutable and shared between threads.
///
/// A subclass supplies `add` and `multiply`; the rest has defaults that it may replace with faster ones. It must number
/// its elements as `Element` describes, for a modulus of its own choice. That is checked on first use.
/// Operands are not checked: see `require_element`.
class Field {
 public:
  Field(const Field&) = delete;
  Field& operator=(const Field&) = delete;
  virtual ~Field() = default;

  [[nodiscard]] Element order() const noexcept { return order_; }
  [[nodiscard]] Element characteristic() const noexcept { return characteristic_; }
  /// The degree m over the prime field.
  [[nodiscard]] unsigned degree() const noexcept { return degree_; }
  /// The bits that a symbol takes in a `Row`: 1 for q = 2, 8 up to 2^8, 16 up to 2^16, and 64 beyond.
  [[nodiscard]] unsigned symbol_bits() const noexcept { return symbol_bits_; }
  /// The m + 1 coefficients of the monic modulus, constant first. For a prime field it is x.
  [[nodiscard]] const std::vector<Element>& modulus() const;
  /// The least element that generates the multiplicative group. Under a Conway modulus it is the Conway root.
  [[nodiscard]] Element primitive_element() const;
  /// Such as "GF(9)".
  [[nodiscard]] std::string name() const;

  [[nodiscard]] virtual Element add(Element a, Element b) const = 0;
  [[nodiscard]] virtual Element multiply(Element a, Element b) const = 0;
  [[nodiscard]] virtual Element negate(Element a) const;
  /// Throws `InvalidInput` for 0.
  [[nodiscard]] virtual Element inverse(Element a) const;
  [[nodiscard]] Element subtract(Element a, Element b) const { return add(a, negate(b)); }
  [[nodiscard]] Element divide(Element a, Element b) const { return multiply(a, inverse(b)); }
  [[nodiscard]] Element power(Element a, std::uint64_t exponent) const;
  /// The least e > 0 with a^e = 1. Throws `InvalidInput` for 0.
  [[nodiscard]] std::uint64_t multiplicative_order(Element a) const;

  /// target += factor * source, for rows of one size.
  virtual void add_multiple(Row target, ConstRow source, Element factor) const;
  /// row *= factor.
  virtual void scale(Row row, Element factor) const;
  /// The sum of a[i] * b[i], for rows of one size.
  [[nodiscard]] virtual Element dot(ConstRow a, ConstRow b) const;

  /// Returns `a`, or throws `InvalidInput` if it is not below the order.
  Element require_element(Element a) const;
  /// The element that a user means by an integer: itself, or over a prime field also -1 .. -(p-1). Others are refused.
  [[nodiscard]] Element from_integer(std::int64_t value) const;

  /// Fields are equal when their orders and moduli are.
  friend bool operator==(const Field& a, const Field& b);

 protected:
  /// Throws `InvalidInput` unless `order` is a prime power below 2^60.
  explicit Field(Element order);

 private:
  Element order_;
  Element characteristic_;
  unsigned degree_;
  unsigned symbol_bits_;
  // Derived from the arithmetic on first use, since a constructor cannot call it.
  mutable std::atomic<bool> modulus_known_{false};
  mutable std::vector<Element> modulus_;
  mutable std::atomic<Element> primitive_element_{0};
};

using FieldPtr = std::shared_ptr<const Field>;

/// GF(q) with the Conway modulus. An extension field above 2^20 needs a chosen modulus.
[[nodiscard]] FieldPtr gf(Element q);

/// GF(q) with any irreducible modulus of degree m over GF(p), given by its coefficients, constant first.
[[nodiscard]] FieldPtr gf(Element q, const std::vector<Element>& modulus);

/// GF(q) with a modulus such as "x^8+x^4+x^3+x+1".
[[nodiscard]] FieldPtr gf(Element q, const std::string& modulus);

/// The coefficients, constant first, of the Conway polynomial of GF(q), for a prime q or for q <= 2^20.
[[nodiscard]] std::vector<Element> conway_polynomial(Element q);

}  // namespace fqcodes
