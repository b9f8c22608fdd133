#pragma once

#include <functional>
#include <string>

namespace fqcodes {

/// Where a long computation keeps its progress. It saves at intervals, when a limit stops it and when it ends, and the
/// same call resumes from the file, with any threads or processor. A file that is damaged, or that belongs to another
/// computation, is refused with `InvalidInput` and left as it is.
struct Checkpoint {
  /// Empty for no checkpoint.
  std::string path = {};
  /// The seconds between saves.
  double every = 60;
  /// Told, on the calling thread, of a resumption and of a failed save, after which the work goes on and the last good
  /// file stands. If it is unset, a failed save throws.
  std::function<void(const std::string&)> notify = nullptr;
};

}  // namespace fqcodes
