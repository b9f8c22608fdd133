#include <fqcodes/fields/detail/random.hpp>

#include <fqcodes/fields/detail/positions.hpp>

namespace fqcodes::detail {
namespace {

// A bijection under which nearby numbers land far apart.
std::uint64_t scramble(std::uint64_t x) {
  for (int round = 0; round < 3; ++round) x = (x ^ (x >> 32)) * 0x9e3779b97f4a7c15U + 1;
  return x;
}

}  // namespace

Random::Random(std::uint64_t seed, std::uint64_t stream) : engine_(scramble(scramble(seed) + stream)) {}

void Random::shuffle(Positions& positions) {
  for (std::size_t i = positions.size(); i > 1; --i) std::swap(positions[i - 1], positions[below(i)]);
}

Positions Random::permutation(std::size_t size) {
  Positions positions = position_range(0, size);
  shuffle(positions);
  return positions;
}

Vector Random::vector(const FieldPtr& field, std::size_t size) {
  Vector result(field, size);
  for (std::size_t i = 0; i < size; ++i) result.row().set(i, below(field->order()));
  return result;
}

Vector Random::vector_of_weight(const FieldPtr& field, std::size_t size, std::size_t weight) {
  Vector result(field, size);
  const Positions places = permutation(size);
  for (std::size_t i = 0; i < weight; ++i) result.set(places.at(i), 1 + below(field->order() - 1));
  return result;
}

Matrix Random::matrix(const FieldPtr& field, std::size_t rows, std::size_t columns) {
  Matrix result(field, rows, columns);
  for (std::size_t i = 0; i < rows; ++i) result.row(i).assign(vector(field, columns).row());
  return result;
}

}  // namespace fqcodes::detail
