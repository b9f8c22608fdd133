#pragma once

#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes {

/// The frame error rate of coset-leader decoding on the q-ary symmetric channel that changes a symbol with probability
/// p, from the weights of the leaders. Throws `LimitReached` if the budget does not suffice, as does the next.
[[nodiscard]] double coset_leader_error_rate(const LinearCode& code, double p, const Budget& budget = {});

/// The probability that this channel turns a codeword into another, from the weight distribution.
[[nodiscard]] double undetected_error_probability(const LinearCode& code, double p, const Budget& budget = {});

}  // namespace fqcodes
