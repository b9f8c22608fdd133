#pragma once

#include <fqcodes/codes/distance/kernels/planes.hpp>

namespace fqcodes::detail {

/// The most symbols that the byte counters of the shuffling kernel hold. Longer signatures take the popcount kernel.
inline constexpr std::size_t most_sieved_symbols = 255;

/// Gives `sink` every pair (i, j), in ascending order, for which outer[i] and inner[j] differ in at most `limit`
/// symbols. `inner` should fit in the second-level cache.
void scan_pairs(SignatureShape shape, const Planes& outer, std::size_t outer_size, const Planes& inner,
                std::size_t inner_size, std::int64_t limit, PairSink& sink);

}  // namespace fqcodes::detail
