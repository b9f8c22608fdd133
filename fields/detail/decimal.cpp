#include <fqcodes/fields/detail/decimal.hpp>

#include <gmpxx.h>

#include <fqcodes/fields/detail/gmp.hpp>

namespace fqcodes::detail {

std::string decimal_digits(const Integer& count) {
  const auto& limbs = count.backend();
  mpz_class value;
  mpz_import(value.get_mpz_t(), limbs.size(), -1, sizeof(*limbs.limbs()), 0, 0, limbs.limbs());
  return value.get_str();
}

Integer decimal_value(std::string_view digits) { return to_integer(mpz_class(std::string(digits), 10)); }

}  // namespace fqcodes::detail
