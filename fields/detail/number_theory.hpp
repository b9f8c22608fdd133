#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include <fqcodes/fields/row.hpp>

namespace fqcodes::detail {

__extension__ using Uint128 = unsigned __int128;

[[nodiscard]] inline std::uint64_t multiply_mod(std::uint64_t a, std::uint64_t b, std::uint64_t n) {
  return static_cast<std::uint64_t>(static_cast<Uint128>(a) * b % n);
}

[[nodiscard]] std::uint64_t power_mod(std::uint64_t base, std::uint64_t exponent, std::uint64_t n);

/// base^exponent, unless that passes 2^64 - 1.
[[nodiscard]] std::optional<std::uint64_t> checked_power(std::uint64_t base, std::uint64_t exponent);

/// Exact for every 64-bit number.
[[nodiscard]] bool is_prime(std::uint64_t n);

/// The distinct prime divisors of n >= 1, ascending.
[[nodiscard]] std::vector<std::uint64_t> prime_divisors(std::uint64_t n);

struct PrimePower {
  std::uint64_t prime;
  unsigned exponent;
};

[[nodiscard]] std::optional<PrimePower> as_prime_power(std::uint64_t n);

/// The lowest `count` base-`base` digits of `number`, least significant first.
[[nodiscard]] std::vector<Element> to_digits(std::uint64_t number, std::uint64_t base, std::size_t count);
[[nodiscard]] std::uint64_t from_digits(std::span<const Element> digits, std::uint64_t base);

/// The sum of two elements of a field of characteristic p: digit by digit, with no carry.
[[nodiscard]] Element add_digits(Element a, Element b, Element p);

/// C(n, k), rounded; for estimates of work.
[[nodiscard]] double approximate_binomial(std::size_t n, std::size_t k);

/// Whether n is an odd prime, and q a non-zero square modulo n.
[[nodiscard]] bool is_quadratic_residue(std::uint64_t q, std::uint64_t n);

}  // namespace fqcodes::detail
