#pragma once

#include <fqcodes/fields/row.hpp>

namespace fqcodes::detail {

/// The positions below n that are not in `positions`, ascending.
[[nodiscard]] Positions complement(const Positions& positions, std::size_t n);

/// begin, begin + 1, ..., end - 1.
[[nodiscard]] Positions position_range(std::size_t begin, std::size_t end);

}  // namespace fqcodes::detail
