#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>

namespace fqcodes::detail {

/// How many of `requested` threads, 0 for every core, are worth starting for work of about `seconds`.
[[nodiscard]] unsigned useful_threads(unsigned requested, double seconds);

/// Lets a caller steer `for_each_part`. Either may be unset.
struct PartControl {
  /// Asked before each part, on its thread, and about fifty times a second on the calling thread while that waits for
  /// the others. True ends the run.
  std::function<bool()> should_stop = nullptr;
  /// Told of an exception once it is kept, so that the parts still running can be stopped.
  std::function<void()> on_failure = nullptr;
};

/// Hands out the parts 0 .. count - 1 in order, to up to `threads` threads that live for this call. Worker 0 is the
/// calling thread. The first exception ends the run and is rethrown.
void for_each_part(std::uint64_t count, unsigned threads,
                   const std::function<void(std::uint64_t part, unsigned worker)>& run,
                   const PartControl& control = {});

}  // namespace fqcodes::detail
