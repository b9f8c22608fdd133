#pragma once

#include <gtest/gtest.h>

#include <functional>
#include <initializer_list>
#include <string_view>

#include <fqcodes/codes/linear_code.hpp>
#include <fqcodes/fields/detail/random.hpp>

namespace fqcodes::test {

using detail::Random;

/// `count` times FQCODES_TEST_EFFORT, which is 1 unless set: the number of trials in a property test.
[[nodiscard]] int trials(int count);

/// Runs `body` once for each SIMD target that this processor supports, with dispatch forced to it.
void for_each_simd_target(const std::function<void()>& body);

/// A word such as "1021", or a matrix such as "1011;0112", with one digit a symbol.
[[nodiscard]] Vector word(std::string_view digits, Element q = 2);
[[nodiscard]] Matrix matrix(std::string_view digits, Element q = 2);

/// The code of a random matrix with that many rows. At random it has zero or repeated columns, dependent rows, or
/// is sparse.
[[nodiscard]] LinearCode awkward_code(Random& random, const FieldPtr& field, std::size_t n, std::size_t rows);

/// Succeeds if `body` throws `InvalidInput` with a message that holds each of `words`.
[[nodiscard]] ::testing::AssertionResult refuses(const std::function<void()>& body,
                                                 std::initializer_list<std::string_view> words);

}  // namespace fqcodes::test

/// EXPECT_REFUSED(gf(6), "6", "prime power")
#define EXPECT_REFUSED(expression, ...) \
  EXPECT_TRUE(::fqcodes::test::refuses([&] { static_cast<void>(expression); }, {__VA_ARGS__}))
