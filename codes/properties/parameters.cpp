// Parameters, and the properties that depend on the minimum distance.
#include <algorithm>

#include <fqcodes/codes/constructions/constructions.hpp>
#include <fqcodes/codes/detail/sizes.hpp>
#include <fqcodes/codes/distance/detail/decide.hpp>
#include <fqcodes/codes/properties/detail/decide.hpp>
#include <fqcodes/codes/properties/properties.hpp>
#include <fqcodes/codes/structure.hpp>
#include <fqcodes/fields/detail/gmp.hpp>

namespace fqcodes {
namespace {

// The d at which the balls about the codewords of a non-zero code would fill the space exactly, if there is one.
std::optional<std::size_t> perfect_distance(const LinearCode& code) {
  const std::size_t n = code.length();
  const Element q = code.field()->order();
  // Tietavainen and van Lint: past t = 3, only the binary repetition codes of odd length are perfect.
  if (q == 2 && code.dimension() == 1 && n % 2 == 1) return n;
  constexpr std::size_t largest_radius = 3;
  constexpr std::size_t most_ball_bits = largest_radius * 128;
  if (code.redundancy() > most_ball_bits) return std::nullopt;
  const Integer cosets = detail::to_integer(detail::exact_power(q, code.redundancy()));
  const std::vector<Integer> spheres = detail::sphere_sizes(code, std::min(largest_radius, (n - 1) / 2));
  Integer ball = 0;
  for (std::size_t t = 0; t < spheres.size(); ++t) {
    ball += spheres[t];
    if (ball == cosets) return 2 * t + 1;
  }
  return std::nullopt;
}

// The d of an MDS code of this size, if one can exist. Unless it is trivial, k and n - k are both below q.
std::optional<std::size_t> mds_distance(const LinearCode& code) {
  const std::size_t k = code.dimension();
  const std::size_t r = code.redundancy();
  if (k > 1 && r > 1 && std::max(k, r) >= code.field()->order()) return std::nullopt;
  return r + 1;
}

std::optional<bool> reaches(std::optional<std::size_t> d, const DistanceBounds& bounds) {
  return d ? detail::decide_at_least(bounds, *d) : false;
}

bool reaches(std::optional<std::size_t> d, const LinearCode& code, const Budget& budget) {
  return d && (code.structure().distance_lower >= *d || distance_at_least(code, *d, budget));
}

}  // namespace

double rate(const LinearCode& code) {
  return static_cast<double>(code.dimension()) / static_cast<double>(code.length());
}

Integer size(const LinearCode& code) {
  return detail::to_integer(detail::exact_power(code.field()->order(), code.dimension()));
}

std::optional<std::size_t> errors_corrected(const LinearCode& code, const Budget& budget) {
  const std::optional<std::size_t> detected = errors_detected(code, budget);
  return detected ? std::optional(*detected / 2) : std::nullopt;
}

std::optional<std::size_t> errors_detected(const LinearCode& code, const Budget& budget) {
  const std::optional<std::size_t> d = minimum_distance(code, budget);
  return d ? std::optional(*d - 1) : std::nullopt;
}

std::optional<std::size_t> dual_distance(const LinearCode& code, const Budget& budget) {
  return minimum_distance(dual(code, budget), budget);
}

bool is_perfect(const LinearCode& code, const Budget& budget) {
  return code.dimension() == 0 || reaches(perfect_distance(code), code, budget);
}

bool is_mds(const LinearCode& code, const Budget& budget) {
  return code.dimension() == 0 || reaches(mds_distance(code), code, budget);
}

std::optional<bool> detail::decide_perfect(const LinearCode& code, const DistanceBounds& bounds) {
  return code.dimension() == 0 ? true : reaches(perfect_distance(code), bounds);
}

std::optional<bool> detail::decide_mds(const LinearCode& code, const DistanceBounds& bounds) {
  return code.dimension() == 0 ? true : reaches(mds_distance(code), bounds);
}

}  // namespace fqcodes
