// The choice of method for a weight distribution, and its cost.
#pragma once

#include <cstddef>

#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes::detail {

/// About how long `weight_distribution(code)` takes on one thread; it may be infinite. It reads only q, n and k.
[[nodiscard]] double weight_distribution_seconds(const LinearCode& code);

enum class BlockMethod { walsh, comparison, transform, line };

/// How to count the words of a code: in blocks, each a coset of the subcode that the first `inner_rows` rows span.
struct BlockChoice {
  BlockMethod method;
  std::size_t inner_rows;
  /// The number of blocks: the subcode itself, and one for each scalar class of its other cosets.
  double blocks;
  double seconds_per_block;
  /// The memory of the shared tables, and that of each running unit.
  double shared_bytes;
  double unit_bytes;
};

/// The cost of one method on an [n, k] code. `walsh` needs q = 2, `comparison` and `transform` need 2 < q <= 256, and
/// `line` needs one inner row.
[[nodiscard]] BlockChoice price_blocks(Element q, std::size_t n, std::size_t k, BlockMethod method,
                                       std::size_t inner_rows);

/// The cheapest choice for k >= 1. It is the same on every machine.
[[nodiscard]] BlockChoice choose_blocks(Element q, std::size_t n, std::size_t k);

}  // namespace fqcodes::detail
