#include <fqcodes/fields/vector.hpp>

#include <ostream>

#include <fqcodes/fields/detail/checks.hpp>
#include <fqcodes/fields/detail/rows.hpp>

namespace fqcodes {
namespace {

void require_matching_vectors(const Vector& a, const Vector& b, const char* operation) {
  detail::require_same_field(*a.field(), *b.field(), operation);
  detail::require_length(b.size(), a.size(), "the second vector");
}

}  // namespace

Vector::Vector(FieldPtr field, std::size_t size) : field_(detail::checked_field(std::move(field))), size_(size) {
  detail::require_supported_size(size, "the length");
  words_.resize((size * field_->symbol_bits() + 63) / 64);
}

Vector::Vector(FieldPtr field, std::span<const Element> symbols) : Vector(std::move(field), symbols.size()) {
  const Row target = row();
  for (std::size_t i = 0; i < size_; ++i) target.set(i, field_->require_element(symbols[i]));
}

Vector::Vector(FieldPtr field, std::initializer_list<Element> symbols)
    : Vector(std::move(field), std::span(symbols.begin(), symbols.size())) {}

Vector::Vector(FieldPtr field, ConstRow row) : Vector(std::move(field), row.size()) {
  if (row.symbol_bits() != field_->symbol_bits()) throw InvalidInput("the row is not over " + field_->name());
  this->row().assign(row);
}

Element Vector::at(std::size_t i) const {
  detail::require_index(i, size_, "position");
  return (*this)[i];
}

void Vector::set(std::size_t i, Element value) {
  detail::require_index(i, size_, "position");
  row().set(i, field_->require_element(value));
}

Vector Vector::select(const Positions& positions) const {
  for (const std::size_t position : positions) detail::require_index(position, size_, "position");
  Vector result(field_, positions.size());
  result.row().gather(row(), positions);
  return result;
}

Vector& Vector::operator+=(const Vector& other) {
  require_matching_vectors(*this, other, "a sum of vectors");
  field_->add_multiple(row(), other.row(), 1);
  return *this;
}

Vector& Vector::operator-=(const Vector& other) {
  require_matching_vectors(*this, other, "a difference of vectors");
  field_->add_multiple(row(), other.row(), field_->negate(1));
  return *this;
}

Vector& Vector::operator*=(Element factor) {
  field_->scale(row(), field_->require_element(factor));
  return *this;
}

bool operator==(const Vector& a, const Vector& b) { return *a.field_ == *b.field_ && a.row() == b.row(); }

Vector operator+(Vector a, const Vector& b) { return std::move(a += b); }

Vector operator-(Vector a, const Vector& b) { return std::move(a -= b); }

Vector operator-(Vector a) { return std::move(a *= a.field()->negate(1)); }

Vector operator*(Element factor, Vector a) { return std::move(a *= factor); }

Element dot(const Vector& a, const Vector& b) {
  require_matching_vectors(a, b, "a dot product");
  return a.field()->dot(a.row(), b.row());
}

std::size_t hamming_distance(const Vector& a, const Vector& b) { return (a - b).weight(); }

std::string to_string(const Vector& vector) {
  std::string text;
  detail::append_integers(text, vector.row(), vector.field()->order() > 10 ? "," : "");
  return text;
}

std::ostream& operator<<(std::ostream& stream, const Vector& vector) { return stream << to_string(vector); }

}  // namespace fqcodes
