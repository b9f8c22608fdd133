#include <fqcodes/decoders/detail/linear_map.hpp>

#include <algorithm>
#include <bit>

namespace fqcodes::detail {

bool LinearMap::tabulates(const Field& field, std::size_t rows, std::size_t columns) {
  constexpr std::size_t most_tables = 256;  // of 2 KiB each
  return field.order() == 2 && (rows + 7) / 8 * ((columns + 63) / 64) <= most_tables;
}

LinearMap::LinearMap(Matrix matrix) : matrix_(std::move(matrix)) {
  if (!tabulates(*matrix_.field(), matrix_.rows(), matrix_.columns())) return;
  const std::size_t bytes = (matrix_.rows() + 7) / 8;
  sums_.resize((matrix_.columns() + 63) / 64 * bytes * 256);
  for (std::size_t table = 0; table < sums_.size() / 256; ++table) {
    std::uint64_t* sums = &sums_[256 * table];
    for (unsigned value = 1; value < 256; ++value) {
      const std::size_t row = table % bytes * 8 + std::countr_zero(value);
      sums[value] = sums[value & (value - 1)] ^ (row < matrix_.rows() ? matrix_.row(row).words()[table / bytes] : 0);
    }
  }
}

Matrix LinearMap::operator()(const Matrix& words) const {
  if (sums_.empty() || words.rows() == 0) return words * matrix_;
  const std::size_t count = words.rows();
  const std::size_t bytes = (matrix_.rows() + 7) / 8;
  Matrix images(words.field(), count, matrix_.columns());
  const auto inputs = words.row(0).words();
  const auto outputs = images.row(0).words();
  // One table at a time, so that it stays in the first cache and the inner loop is long.
  for (std::size_t table = 0; table < outputs.size() * bytes; ++table) {
    const std::size_t byte = table % bytes;
    const std::uint64_t* sums = &sums_[256 * table];
    const std::uint64_t* input = inputs.data() + byte / 8;
    std::uint64_t* output = outputs.data() + table / bytes;
    for (std::size_t i = 0; i < count; ++i) {
      output[i * outputs.size()] ^= sums[(input[i * inputs.size()] >> (byte % 8 * 8)) & 255];
    }
  }
  return images;
}

}  // namespace fqcodes::detail
