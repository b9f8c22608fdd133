#include <fqcodes/codes/distance/detail/information_set.hpp>

#include <algorithm>

#include <fqcodes/fields/detail/positions.hpp>

namespace fqcodes::detail {
namespace {

// The indices of `positions`, in the order of `key(position)`.
template <class Key>
Positions indices_by(const Positions& positions, Key key) {
  Positions order = position_range(0, positions.size());
  std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
    return std::pair(key(positions[a]), a) < std::pair(key(positions[b]), b);
  });
  return order;
}

// Short binary rows are added in place and without a branch, since a call would cost more than the sum.
void eliminate_short_binary(Matrix& matrix, std::size_t row, std::size_t column) {
  const std::size_t stride = matrix.row(0).words().size();
  std::uint64_t pivot[4] = {};
  std::copy_n(matrix.row(row).words().begin(), stride, pivot);
  pivot[column / 64] ^= std::uint64_t{1} << column % 64;
  std::uint64_t* words = matrix.row(0).words().data();
  const std::size_t rows = matrix.rows();
  for (std::size_t i = 0; i < rows; ++i, words += stride) {
    const std::uint64_t chosen = i == row ? 0 : -(words[column / 64] >> column % 64 & 1);
    for (std::size_t w = 0; w < stride; ++w) words[w] ^= pivot[w] & chosen;
  }
}

}  // namespace

void exchange_positions(SystematicForm& form, std::size_t row, std::size_t column) {
  std::swap(form.information[row], form.checks[column]);
  Matrix& matrix = form.redundancy;
  const Field& field = *matrix.field();
  if (field.order() == 2 && matrix.columns() <= 256) return eliminate_short_binary(matrix, row, column);
  // The column passes to the position that left, which is 1 in this row and 0 in the others.
  const Element inverse = field.inverse(matrix(row, column));
  matrix.row(row).set(column, 1);
  if (inverse != 1) field.scale(matrix.row(row), inverse);
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    const Element entry = matrix(i, column);
    if (i == row || entry == 0) continue;
    matrix.row(i).set(column, 0);
    field.add_multiple(matrix.row(i), matrix.row(row), field.negate(entry));
  }
}

void prefer_positions(SystematicForm& form, const Positions& priority, Job& job) {
  const auto priority_of = [&](std::size_t position) { return priority[position]; };
  // A position that has entered never leaves again, so only the rows still to be replaced are searched, worst first.
  Positions rows = indices_by(form.information, priority_of);
  const bool slow = form.information.size() * form.checks.size() > 100000;
  for (const std::size_t column : indices_by(form.checks, priority_of)) {
    const std::size_t entering = priority[form.checks[column]];
    for (auto row = rows.rbegin(); row != rows.rend() && priority[form.information[*row]] > entering; ++row) {
      if (form.redundancy(*row, column) == 0) continue;
      if (slow) job.check();
      exchange_positions(form, *row, column);
      rows.erase(std::next(row).base());
      break;
    }
  }
}

double new_set_ns(const LinearCode& code) {
  const auto k = static_cast<double>(code.dimension());
  const auto r = static_cast<double>(code.redundancy());
  const unsigned bits = code.field()->symbol_bits();
  const double row_ns = bits == 1 ? (r <= 256 ? 1 : 6) + r / 200 : 15 + r * (bits == 8 ? 0.1 : bits == 16 ? 2 : 20);
  return 3000 + 60 * (k + r) + k * r * (bits == 1 ? 0.3 : 1) + 0.7 * std::min(k, r) * k * row_ns;
}

}  // namespace fqcodes::detail
