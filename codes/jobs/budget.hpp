#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>

namespace fqcodes {

/// The state of a running computation.
struct Progress {
  /// Such as "minimum distance".
  std::string task;
  /// What is known so far, such as "12 <= d <= 14". May be empty.
  std::string detail;
  /// The estimated share of the work that is done, from 0 to 1.
  double fraction = 0;
  double seconds_elapsed = 0;
  /// An estimate, once there is one.
  std::optional<double> seconds_left;
};

/// What one call may spend. Both callbacks run only on the calling thread; an exception from either stops the
/// computation and reaches the caller.
struct Budget {
  /// 0 means every core.
  unsigned threads = 0;
  /// In seconds from the start of the call.
  std::optional<double> time_limit = std::nullopt;
  /// In bytes. Unset means half of the available memory.
  std::optional<std::size_t> memory_limit = std::nullopt;
  /// Called about five times a second, and never by a shorter computation.
  std::function<void(const Progress&)> progress = nullptr;
  /// Polled about fifty times a second. Returning true stops the computation as a time limit does.
  std::function<bool()> cancel = nullptr;
};

}  // namespace fqcodes
