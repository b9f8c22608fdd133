// How a code meets its dual.
#include <fqcodes/codes/detail/sizes.hpp>
#include <fqcodes/codes/jobs/detail/budgeted_matrix.hpp>
#include <fqcodes/codes/properties/properties.hpp>

namespace fqcodes {

bool is_self_orthogonal(const LinearCode& code) {
  if (!detail::is_low_rate(code)) return false;
  // GG^T = I + PP^T.
  const Matrix& p = code.systematic_form().redundancy;
  const Field& field = *p.field();
  for (std::size_t i = 0; i < p.rows(); ++i) {
    for (std::size_t j = 0; j <= i; ++j) {
      if (field.dot(p.row(i), p.row(j)) != (i == j ? field.negate(1) : 0)) return false;
    }
  }
  return true;
}

bool is_self_dual(const LinearCode& code) { return code.dimension() == code.redundancy() && is_self_orthogonal(code); }

bool is_lcd(const LinearCode& code, const Budget& budget) {
  detail::Job job(budget, "the LCD test");
  // Massey: exactly when GG^T is invertible, and so exactly when HH^T is.
  const Matrix& p = code.systematic_form().redundancy;
  const Matrix gram = detail::is_low_rate(code) ? detail::budgeted_product(job, p, transpose(p))
                                                : detail::budgeted_product(job, transpose(p), p);
  return rank(gram + Matrix::identity(code.field(), gram.rows()), job.reduction_options()) == gram.rows();
}

}  // namespace fqcodes
