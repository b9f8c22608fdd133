#include <fqcodes/decoders/detail/linear_map.hpp>

#include <algorithm>
#include <array>
#include <bit>

namespace fqcodes::detail {
namespace {

// Adds the images of one word of each input row to one word of each output row. The spans are the first rows.
template <std::size_t Bytes>
void add_images(const std::uint64_t* sums, std::span<const std::uint64_t> inputs, std::size_t from,
                std::span<std::uint64_t> outputs, std::size_t to, std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) {
    const std::uint64_t input = inputs.data()[i * inputs.size() + from];
    std::uint64_t sum = 0;
    for (std::size_t byte = 0; byte < Bytes; ++byte) sum ^= sums[256 * byte + (input >> 8 * byte & 255)];
    outputs.data()[i * outputs.size() + to] ^= sum;
  }
}

constexpr std::array image_adders{add_images<1>, add_images<2>, add_images<3>, add_images<4>,
                                  add_images<5>, add_images<6>, add_images<7>, add_images<8>};

}  // namespace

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
  for (std::size_t to = 0; to < outputs.size(); ++to) {
    for (std::size_t from = 0; from < inputs.size(); ++from) {
      const auto add = image_adders[std::min<std::size_t>(bytes - 8 * from, 8) - 1];
      add(&sums_[256 * (to * bytes + 8 * from)], inputs, from, outputs, to, count);
    }
  }
  return images;
}

}  // namespace fqcodes::detail
