#pragma once

#include <fqcodes/codes/jobs/detail/job.hpp>
#include <fqcodes/decoders/simulation/detail/frame_runner.hpp>

namespace fqcodes::detail {

struct Measurement {
  std::uint64_t most_frames;
  std::uint64_t most_errors;
  std::uint64_t seed;
  double confidence;
  /// Told of the counts so far and of the share of the work that they are, one call at a time.
  std::function<void(const SimulationPoint&, double)> report;
};

/// Fills in the counts, rates and intervals of `point`. If the job stops, they cover the frames that were finished.
void measure(SimulationPoint& point, const FrameRunner& runner, std::size_t length, const Channel& channel,
             const Measurement& measurement, Job& job);

}  // namespace fqcodes::detail
