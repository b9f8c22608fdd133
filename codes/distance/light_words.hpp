#pragma once

#include <optional>
#include <vector>

#include <fqcodes/codes/linear_code.hpp>
#include <fqcodes/fields/integer.hpp>

namespace fqcodes {

/// Every non-zero codeword of weight at most `max_weight` (by default d), each once, as the rows of a matrix: by
/// weight, and then as base-q numbers. Throws `LimitReached` if the budget does not suffice.
[[nodiscard]] Matrix light_words(const LinearCode& code, std::optional<std::size_t> max_weight = std::nullopt,
                                 const Budget& budget = {});

/// The start of the weight distribution, A_0 .. A_max_weight (by default up to A_d), without storing the words.
[[nodiscard]] std::vector<Integer> count_light_words(const LinearCode& code,
                                                     std::optional<std::size_t> max_weight = std::nullopt,
                                                     const Budget& budget = {});

}  // namespace fqcodes
