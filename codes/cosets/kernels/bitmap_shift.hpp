#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace fqcodes::detail {

/// Sets bit i of `target` wherever bit `i ^ shift` of `source` is set. Writes the bits that changed to `fresh` and
/// returns their number. All three have one size, a power of two and at least two words.
std::size_t merge_shifted(std::span<std::uint64_t> target, const std::uint64_t* source, std::size_t shift,
                          std::uint64_t* fresh);

}  // namespace fqcodes::detail
