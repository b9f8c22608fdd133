#pragma once

#include <cstdint>

#include <fqcodes/fields/matrix.hpp>

namespace fqcodes::detail {

/// Looks for a light word among the combinations of one row, then of two, and so on, for a bounded time. It proves
/// nothing about a code that passes, and rejects most in well under a microsecond if the rows are nearly systematic.
class LightFilter {
 public:
  struct Verdict {
    /// The least weight seen.
    std::size_t weight;
    /// The words weighed up to the first that was lighter than `needed`.
    std::uint64_t words;
  };

  LightFilter(const FieldPtr& field, std::size_t length);

  /// Stops at a word of weight `hopeless` or less, which is below `needed`.
  Verdict run(const Matrix& rows, std::size_t needed, std::size_t hopeless);

 private:
  bool combine(std::size_t depth, std::size_t more, std::size_t below);
  bool finish(ConstRow sum, std::size_t below);

  const Field& field_;
  /// Row i is the sum of the i rows chosen so far.
  Matrix sums_;
  /// The top bit of each symbol in a 64-bit word.
  std::uint64_t top_bits_;
  const Matrix* rows_ = nullptr;
  std::size_t needed_ = 0;
  std::size_t hopeless_ = 0;
  std::uint64_t words_ = 0;
  Verdict verdict_{};
};

}  // namespace fqcodes::detail
