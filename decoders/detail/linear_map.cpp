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
  if (sums_.empty()) return words * matrix_;
  const std::size_t count = words.rows();
  const std::size_t bytes = (matrix_.rows() + 7) / 8;
  Matrix images(words.field(), count, matrix_.columns());
  const auto inputs = words.row(0).words();
  const auto outputs = images.row(0).words();
  for (std::size_t i = 0; i < count; ++i) {
    const std::uint64_t* input = inputs.data() + i * inputs.size();
    const std::uint64_t* sums = sums_.data();
    for (std::size_t w = 0; w < outputs.size(); ++w) {
      std::uint64_t sum = 0;
      for (std::size_t byte = 0; byte < bytes; ++byte, sums += 256) {
        sum ^= sums[(input[byte / 8] >> (byte % 8 * 8)) & 255];
      }
      outputs.data()[i * outputs.size() + w] = sum;
    }
  }
  return images;
}

}  // namespace fqcodes::detail
