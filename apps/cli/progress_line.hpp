#pragma once

#include <iosfwd>

#include <fqcodes/codes/jobs/budget.hpp>

namespace fqcodes::cli {

/// Progress on standard error: one line that is redrawn on a terminal, and elsewhere a new line now and then.
class ProgressLine {
 public:
  explicit ProgressLine(std::ostream& err);
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() { clear(); }

  [[nodiscard]] bool on_terminal() const { return on_terminal_; }
  void show(const Progress& progress);
  /// Makes way for other output.
  void clear();

 private:
  std::ostream& err_;
  bool on_terminal_;
  bool drawn_ = false;
  double last_logged_ = -1;
};

}  // namespace fqcodes::cli
