#include <fqcodes/fields/detail/decimal.hpp>

#include <gmpxx.h>

namespace fqcodes::detail {

std::string decimal_digits(const Integer& count) {
  const auto& limbs = count.backend();
  mpz_class value;
  mpz_import(value.get_mpz_t(), limbs.size(), -1, sizeof(*limbs.limbs()), 0, 0, limbs.limbs());
  return value.get_str();
}

}  // namespace fqcodes::detail
