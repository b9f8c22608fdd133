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

}  // namespace fqcodes::detail
