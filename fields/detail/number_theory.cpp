#include <fqcodes/fields/detail/number_theory.hpp>

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>

namespace fqcodes::detail {
namespace {

// As Miller-Rabin bases these decide every number below 2^64.
constexpr std::array<std::uint64_t, 12> first_primes{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

// Pollard's rho, for a composite n with none of the first primes as a factor.
std::uint64_t proper_divisor(std::uint64_t n) {
  for (std::uint64_t shift = 1;; ++shift) {
    const auto step = [&](std::uint64_t x) { return static_cast<std::uint64_t>((Uint128{x} * x + shift) % n); };
    std::uint64_t slow = 2;
    std::uint64_t fast = 2;
    std::uint64_t divisor = 1;
    while (divisor == 1) {
      slow = step(slow);
      fast = step(step(fast));
      divisor = std::gcd(std::max(slow, fast) - std::min(slow, fast), n);
    }
    if (divisor != n) return divisor;
  }
}

}  // namespace

std::uint64_t power_mod(std::uint64_t base, std::uint64_t exponent, std::uint64_t n) {
  std::uint64_t result = 1 % n;
  for (; exponent != 0; exponent >>= 1) {
    if (exponent & 1) result = multiply_mod(result, base, n);
    base = multiply_mod(base, base, n);
  }
  return result;
}

std::optional<std::uint64_t> checked_power(std::uint64_t base, std::uint64_t exponent) {
  if (base < 2) return exponent == 0 ? 1 : base;
  std::uint64_t power = 1;
  for (; exponent > 0; --exponent) {
    if (__builtin_mul_overflow(power, base, &power)) return std::nullopt;
  }
  return power;
}

bool is_prime(std::uint64_t n) {
  if (n < 2) return false;
  for (const std::uint64_t prime : first_primes) {
    if (n % prime == 0) return n == prime;
  }
  const int twos = std::countr_zero(n - 1);
  return std::ranges::all_of(first_primes, [&](std::uint64_t base) {
    std::uint64_t x = power_mod(base, (n - 1) >> twos, n);
    if (x == 1) return true;
    for (int i = 1; i < twos && x != n - 1; ++i) x = multiply_mod(x, x, n);
    return x == n - 1;
  });
}

std::vector<std::uint64_t> prime_divisors(std::uint64_t n) {
  std::vector<std::uint64_t> primes;
  for (const std::uint64_t prime : first_primes) {
    for (; n > 1 && n % prime == 0; n /= prime) primes.push_back(prime);
  }
  for (std::vector<std::uint64_t> pending{n}; !pending.empty();) {
    const std::uint64_t part = pending.back();
    pending.pop_back();
    if (is_prime(part)) {
      primes.push_back(part);
    } else if (part > 1) {
      const std::uint64_t divisor = proper_divisor(part);
      pending.insert(pending.end(), {divisor, part / divisor});
    }
  }
  std::ranges::sort(primes);
  primes.erase(std::unique(primes.begin(), primes.end()), primes.end());
  return primes;
}

std::optional<PrimePower> as_prime_power(std::uint64_t n) {
  const auto primes = prime_divisors(n);
  if (primes.size() != 1) return std::nullopt;
  PrimePower result{primes[0], 0};
  for (; n > 1; n /= result.prime) ++result.exponent;
  return result;
}

std::vector<Element> to_digits(std::uint64_t number, std::uint64_t base, std::size_t count) {
  std::vector<Element> digits(count);
  for (Element& digit : digits) {
    digit = number % base;
    number /= base;
  }
  return digits;
}

std::uint64_t from_digits(std::span<const Element> digits, std::uint64_t base) {
  return std::accumulate(digits.rbegin(), digits.rend(), std::uint64_t{0},
                         [base](std::uint64_t number, Element digit) { return number * base + digit; });
}

Element add_digits(Element a, Element b, Element p) {
  if (p == 2) return a ^ b;
  Element sum = 0;
  for (Element place = 1; a != 0 || b != 0; a /= p, b /= p, place *= p) sum += (a % p + b % p) % p * place;
  return sum;
}

double approximate_binomial(std::size_t n, std::size_t k) {
  if (k > n) return 0;
  k = std::min(k, n - k);
  double result = 1;
  for (std::size_t i = 1; i <= k && result < 1e300; ++i) {
    result = result * static_cast<double>(n - k + i) / static_cast<double>(i);
  }
  return result;
}

bool is_quadratic_residue(std::uint64_t q, std::uint64_t n) {
  return n > 2 && is_prime(n) && power_mod(q % n, n / 2, n) == 1;
}

}  // namespace fqcodes::detail
