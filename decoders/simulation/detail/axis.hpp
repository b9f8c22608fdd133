#pragma once

#include <string>
#include <vector>

namespace fqcodes::detail {

/// The scale of one side of a plot.
class Axis {
 public:
  struct Tick {
    double value;
    /// SVG text. Empty for a minor tick.
    std::string label;
  };

  /// Round limits that hold `least` to `most`. A logarithmic axis needs them positive, and spans whole decades.
  Axis(double least, double most, bool logarithmic);

  /// Where a value lies, from 0 to 1. One that is outside the limits lies on the edge.
  [[nodiscard]] double place(double value) const;
  [[nodiscard]] const std::vector<Tick>& ticks() const { return ticks_; }

 private:
  void mark_decades(double least, double most);
  void mark_steps(double least, double most);

  bool logarithmic_;
  double low_ = 0;
  double high_ = 1;
  std::vector<Tick> ticks_;
};

}  // namespace fqcodes::detail
