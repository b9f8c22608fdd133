#include <fqcodes/codes/cosets/detail/syndrome_graph.hpp>

#include <fqcodes/fields/detail/rows.hpp>

namespace fqcodes::detail {
namespace {

struct ChunkShape {
  std::uint64_t size;
  std::size_t count;
};

// A chunk fits a byte unless it is one digit, and its table of differences is not much larger than the graph.
ChunkShape chunk_shape(const CheckColumns& columns) {
  const Field& field = *columns.transposed.field();
  const Element p = field.characteristic();
  if (p == 2) return {0, 1};
  const std::size_t digits = columns.rows.size() * field.degree();
  std::uint64_t size = p;
  std::size_t width = 1;
  for (; size <= 256 / p && 2 * width < digits; ++width) size *= p;
  return {size, std::max<std::size_t>(1, (digits + width - 1) / width)};
}

// Each chunk's higher digits have been subtracted earlier in the table.
std::vector<std::uint8_t> chunk_differences(std::size_t size, std::size_t p) {
  std::vector<std::uint8_t> differences(size * size);
  for (std::size_t b = 0; b < size; ++b) {
    for (std::size_t top = 0; top < size / p; ++top) {
      const std::size_t higher = differences[b / p * size + top] * p;
      for (std::size_t digit = 0, low = (p - b % p) % p; digit < p; ++digit, low = low + 1 == p ? 0 : low + 1) {
        differences[b * size + top * p + digit] = static_cast<std::uint8_t>(higher + low);
      }
    }
  }
  return differences;
}

}  // namespace

SyndromeGraph::SyndromeGraph(const CheckColumns& columns, Job& job)
    : field_(columns.transposed.field()),
      redundancy_(columns.rows.size()),
      steps_(columns.points.size() * (field_->order() - 1)) {
  const Element q = field_->order();
  for (std::size_t i = 0; i < redundancy_; ++i) size_ *= q;
  const ChunkShape shape = chunk_shape(columns);
  chunk_size_ = shape.size;
  chunks_ = shape.count;
  if (chunks_ > Chunks().size()) throw LimitReached(Limit::memory, "the code has too many cosets for any memory");

  constexpr std::uint64_t binary_block = 1 << 15;
  constexpr std::uint64_t largest_paired_chunk = 362;
  if (is_binary()) {
    block_size_ = std::min(size_, binary_block);
  } else {
    block_size_ = std::min(size_, chunk_size_ <= largest_paired_chunk ? chunk_size_ * chunk_size_ : chunk_size_);
    if (chunk_size_ > field_->characteristic()) differences_ = chunk_differences(chunk_size_, field_->characteristic());
  }

  step_chunks_.reserve(steps_ * chunks_);
  Vector multiple(field_, redundancy_);
  for (std::size_t step = 0; step < steps_; ++step) {
    if (step % 4096 == 4095) job.check();
    multiple.row().assign(columns.transposed.row(columns.points[step / (q - 1)].position));
    field_->scale(multiple.row(), step % (q - 1) + 1);
    const Chunks chunks = split(row_number(multiple.row(), q));
    step_chunks_.insert(step_chunks_.end(), chunks.data(), chunks.data() + chunks_);
  }
}

double SyndromeGraph::bytes(const CheckColumns& columns) {
  return 8 * static_cast<double>(chunk_shape(columns).count * columns.points.size()) *
         static_cast<double>(columns.transposed.field()->order() - 1);
}

std::size_t SyndromeGraph::opposite(std::size_t step) const {
  if (is_binary()) return step;
  const Element value = step % (field_->order() - 1) + 1;
  return step - value + field_->negate(value);
}

}  // namespace fqcodes::detail
