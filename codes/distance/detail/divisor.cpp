#include <fqcodes/codes/distance/detail/divisor.hpp>

namespace fqcodes::detail {
namespace {

bool divides_row_weights(std::size_t divisor, const Matrix& redundancy) {
  for (std::size_t i = 0; i < redundancy.rows(); ++i) {
    if ((redundancy.row(i).weight() + 1) % divisor != 0) return false;
  }
  return true;
}

// Different rows of [I | P] meet only in P. Over GF(4) the form is the Hermitian one.
bool rows_are_orthogonal(const Matrix& redundancy, Job& job) {
  if (redundancy.rows() > redundancy.columns()) return false;
  const Field& field = *redundancy.field();
  for (std::size_t i = 0; i < redundancy.rows(); ++i) {
    if (i % 256 == 255) job.check();
    Vector row = redundancy.row_vector(i);
    for (std::size_t j = 0; j < row.size() && field.order() == 4; ++j) row.row().set(j, field.multiply(row[j], row[j]));
    for (std::size_t earlier = 0; earlier < i; ++earlier) {
      if (field.dot(row.row(), redundancy.row(earlier)) != 0) return false;
    }
  }
  return true;
}

}  // namespace

std::size_t weight_divisor(const SystematicForm& form, Job& job) {
  const Element q = form.redundancy.field()->order();
  if (q > 4) return 1;
  const std::size_t divisor = q == 2 ? 4 : q == 3 ? 3 : 2;
  if (divides_row_weights(divisor, form.redundancy) && rows_are_orthogonal(form.redundancy, job)) return divisor;
  return q == 2 && divides_row_weights(2, form.redundancy) ? 2 : 1;
}

}  // namespace fqcodes::detail
