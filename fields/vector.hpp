#pragma once

#include <initializer_list>
#include <iosfwd>

#include <fqcodes/fields/field.hpp>

namespace fqcodes {

/// A packed row vector over a field: a word, a message or a syndrome. Operations on mixed fields or lengths throw.
class Vector {
 public:
  /// The zero vector.
  Vector(FieldPtr field, std::size_t size);
  Vector(FieldPtr field, std::span<const Element> symbols);
  Vector(FieldPtr field, std::initializer_list<Element> symbols);
  /// A copy of a row over `field`.
  Vector(FieldPtr field, ConstRow row);

  [[nodiscard]] const FieldPtr& field() const noexcept { return field_; }
  [[nodiscard]] std::size_t size() const noexcept { return size_; }

  /// Unchecked.
  [[nodiscard]] Element operator[](std::size_t i) const noexcept { return row()[i]; }
  [[nodiscard]] Element at(std::size_t i) const;
  void set(std::size_t i, Element value);

  [[nodiscard]] ConstRow row() const noexcept { return {words_.data(), size_, field_->symbol_bits()}; }
  [[nodiscard]] Row row() noexcept { return {words_.data(), size_, field_->symbol_bits()}; }

  [[nodiscard]] std::size_t weight() const noexcept { return row().weight(); }
  [[nodiscard]] bool is_zero() const noexcept { return row().is_zero(); }
  [[nodiscard]] Positions support() const { return row().support(); }
  [[nodiscard]] std::vector<Element> symbols() const { return row().symbols(); }
  /// The symbols at `positions`, in that order.
  [[nodiscard]] Vector select(const Positions& positions) const;

  Vector& operator+=(const Vector& other);
  Vector& operator-=(const Vector& other);
  Vector& operator*=(Element factor);

  friend bool operator==(const Vector& a, const Vector& b);

 private:
  FieldPtr field_;
  std::size_t size_;
  std::vector<std::uint64_t> words_;
};

[[nodiscard]] Vector operator+(Vector a, const Vector& b);
[[nodiscard]] Vector operator-(Vector a, const Vector& b);
[[nodiscard]] Vector operator-(Vector a);
[[nodiscard]] Vector operator*(Element factor, Vector a);
[[nodiscard]] Element dot(const Vector& a, const Vector& b);
[[nodiscard]] std::size_t hamming_distance(const Vector& a, const Vector& b);

/// The typed form of a word: "1011", or "1,0,12" above q = 10.
[[nodiscard]] std::string to_string(const Vector& vector);
std::ostream& operator<<(std::ostream& stream, const Vector& vector);

}  // namespace fqcodes
