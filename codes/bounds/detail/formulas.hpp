// Each bound in its two directions, on parameters that are already checked. `*_size` bounds the number of codewords
// for a distance d, and `*_distance` bounds the distance for a dimension k.
#pragma once

#include <gmpxx.h>

#include <fqcodes/codes/jobs/detail/job.hpp>
#include <fqcodes/fields/detail/gmp.hpp>

namespace fqcodes::detail {

/// The words of length n over q symbols.
struct HammingSpace {
  std::size_t n;
  Element q;

  /// q^exponent.
  [[nodiscard]] mpz_class power(std::size_t exponent) const { return exact_power(q, exponent); }
  /// The greatest k with q^k <= size, for size >= 1.
  [[nodiscard]] std::size_t logarithm(const mpz_class& size) const;
};

/// The least x in low .. high - 1 that satisfies a monotone `holds`, or `high`. Any x below `high` that it returns
/// satisfies `holds`, monotone or not.
template <class Predicate>
[[nodiscard]] std::size_t first_that(std::size_t low, std::size_t high, const Predicate& holds) {
  while (low < high) {
    const std::size_t middle = low + (high - low) / 2;
    if (holds(middle)) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return low;
}

[[nodiscard]] mpz_class singleton_size(HammingSpace space, std::size_t d, Job& job);
[[nodiscard]] mpz_class sphere_packing_size(HammingSpace space, std::size_t d, Job& job);
[[nodiscard]] mpz_class plotkin_size(HammingSpace space, std::size_t d, Job& job);
[[nodiscard]] mpz_class griesmer_size(HammingSpace space, std::size_t d, Job& job);
[[nodiscard]] mpz_class johnson_size(HammingSpace space, std::size_t d, Job& job);
[[nodiscard]] mpz_class elias_size(HammingSpace space, std::size_t d, Job& job);
[[nodiscard]] mpz_class delsarte_size(HammingSpace space, std::size_t d, Job& job);
[[nodiscard]] mpz_class gilbert_varshamov_size(HammingSpace space, std::size_t d, Job& job);

[[nodiscard]] std::size_t singleton_distance(HammingSpace space, std::size_t k, Job& job);
[[nodiscard]] std::size_t sphere_packing_distance(HammingSpace space, std::size_t k, Job& job);
[[nodiscard]] std::size_t plotkin_distance(HammingSpace space, std::size_t k, Job& job);
[[nodiscard]] std::size_t griesmer_distance(HammingSpace space, std::size_t k, Job& job);
[[nodiscard]] std::size_t johnson_distance(HammingSpace space, std::size_t k, Job& job);
[[nodiscard]] std::size_t elias_distance(HammingSpace space, std::size_t k, Job& job);
[[nodiscard]] std::size_t delsarte_distance(HammingSpace space, std::size_t k, Job& job);
[[nodiscard]] std::size_t gilbert_varshamov_distance(HammingSpace space, std::size_t k, Job& job);

}  // namespace fqcodes::detail
