#pragma once

#include <cstddef>
#include <functional>

namespace fqcodes::detail {

/// How many of `requested` threads, 0 for every core, are worth starting for work of about `seconds`.
[[nodiscard]] unsigned useful_threads(unsigned requested, double seconds);

/// Runs the parts 0 .. count - 1 on up to `threads` threads. Worker 0 is the calling thread. The first exception from a
/// part ends the others early and is rethrown.
void for_each_part(std::size_t count, unsigned threads,
                   const std::function<void(std::size_t part, unsigned worker)>& run);

}  // namespace fqcodes::detail
