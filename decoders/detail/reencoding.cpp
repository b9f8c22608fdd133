#include <fqcodes/decoders/detail/reencoding.hpp>

#include <fqcodes/fields/row_reduction.hpp>

namespace fqcodes::detail {

Reencoding::Reencoding(const LinearCode& code, const Vector& word, Positions positions, const Decoder::Poll& poll)
    : order(std::move(positions)),
      rows(code.generator_matrix().select_columns(order)),
      pivots(row_reduce(rows, {1, [&poll](double /*fraction*/) { poll(); }})),
      error(word.select(order)) {
  error -= error.select(pivots) * rows;
}

Vector Reencoding::restore(ConstRow row) const {
  Vector word(rows.field(), order.size());
  word.row().scatter(row, order);
  return word;
}

}  // namespace fqcodes::detail
