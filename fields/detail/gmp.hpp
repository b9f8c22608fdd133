#pragma once

#include <gmpxx.h>

#include <fqcodes/fields/integer.hpp>

namespace fqcodes::detail {

/// A non-negative number of GMP as the library's public `Integer`, in linear time.
[[nodiscard]] inline Integer to_integer(const mpz_class& value) {
  Integer result;
  const mp_limb_t* limbs = mpz_limbs_read(value.get_mpz_t());
  if (value != 0) import_bits(result, limbs, limbs + mpz_size(value.get_mpz_t()), GMP_NUMB_BITS, false);
  return result;
}

[[nodiscard]] inline mpz_class exact_power(std::uint64_t base, std::size_t exponent) {
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), base, exponent);
  return power;
}

}  // namespace fqcodes::detail
