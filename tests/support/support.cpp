#include "support/support.hpp"

#include <hwy/targets.h>

#include <cstdlib>

namespace fqcodes::test {

int trials(int count) {
  const char* effort = std::getenv("FQCODES_TEST_EFFORT");
  return effort == nullptr ? count : std::max(1, static_cast<int>(count * std::strtod(effort, nullptr)));
}

void for_each_simd_target(const std::function<void()>& body) {
  for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
    SCOPED_TRACE(hwy::TargetName(target));
    hwy::SetSupportedTargetsForTest(target);
    body();
  }
  hwy::SetSupportedTargetsForTest(0);
}

Vector word(std::string_view digits, Element q) {
  Vector result(gf(q), digits.size());
  for (std::size_t i = 0; i < digits.size(); ++i) result.set(i, static_cast<Element>(digits[i] - '0'));
  return result;
}

Matrix matrix(std::string_view digits, Element q) {
  const std::size_t columns = std::min(digits.find(';'), digits.size());
  Matrix result(gf(q), 0, columns);
  for (std::size_t at = 0; at < digits.size(); at += columns + 1)
    result.append_row(word(digits.substr(at, columns), q));
  return result;
}

LinearCode awkward_code(Random& random, const FieldPtr& field, std::size_t n, std::size_t rows) {
  Matrix entries = random.matrix(field, rows, n);
  const std::uint64_t kind = random.below(6);
  for (std::size_t j = 0; j < n; ++j) {
    const bool chosen = random.below(4) == 0;
    const std::size_t other = random.below(n);
    for (std::size_t i = 0; i < rows; ++i) {
      if ((kind == 0 && chosen) || (kind == 1 && random.below(2) == 0)) entries.set(i, j, 0);
      if (kind == 2 && chosen) entries.set(i, j, entries(i, other));
    }
  }
  if (kind == 3 && rows > 1) {
    entries.row(random.below(rows))
        .assign((random.vector(field, rows - 1) * entries.select_rows(random.permutation(rows - 1))).row());
  }
  return generator(std::move(entries));
}

::testing::AssertionResult refuses(const std::function<void()>& body, std::initializer_list<std::string_view> words) {
  try {
    body();
  } catch (const InvalidInput& error) {
    for (const std::string_view wanted : words) {
      if (std::string_view(error.what()).find(wanted) == std::string_view::npos) {
        return ::testing::AssertionFailure() << "'" << error.what() << "' does not mention '" << wanted << "'";
      }
    }
    return ::testing::AssertionSuccess();
  }
  return ::testing::AssertionFailure() << "it was accepted";
}

}  // namespace fqcodes::test
