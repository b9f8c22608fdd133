// Frames come in numbered blocks, each with a random stream of its own. Threads finish blocks in any order, but they
// are counted in order, up to the very frame that ends the point. So the counts do not depend on the threads.
#include <fqcodes/decoders/simulation/detail/measure.hpp>

#include <algorithm>
#include <atomic>
#include <bit>
#include <map>
#include <mutex>

#include <fqcodes/decoders/simulation/detail/statistics.hpp>

namespace fqcodes::detail {
namespace {

struct FrameBlock {
  std::uint64_t number;
  std::size_t frames;
};

// Thrown through a decoder whose block is no longer needed.
struct BlockAbandoned {};

class Tally {
 public:
  Tally(SimulationPoint& point, const Measurement& measurement, std::size_t length)
      : point_(point),
        measurement_(measurement),
        largest_block_(std::clamp<std::size_t>((std::size_t{1} << 17) / length, 16, 4096)) {}

  [[nodiscard]] bool finished() const { return finished_; }
  [[nodiscard]] double squared_bit_errors() const { return squared_bit_errors_; }

  // Blocks start small, so that a slow decoder does little work past the last error.
  std::optional<FrameBlock> next_block() {
    const std::lock_guard lock(mutex_);
    const std::uint64_t left = measurement_.most_frames - frames_started_;
    if (finished_ || left == 0) return std::nullopt;
    const auto frames = std::min<std::uint64_t>({16 * (blocks_started_ + 1), largest_block_, left});
    frames_started_ += frames;
    return FrameBlock{blocks_started_++, frames};
  }

  void add(FrameBlock block, std::vector<FrameError> errors) {
    const std::lock_guard lock(mutex_);
    waiting_[block.number] = {block.frames, std::move(errors)};
    while (!finished_ && !waiting_.empty() && waiting_.begin()->first == blocks_counted_) {
      count(waiting_.begin()->second.first, waiting_.begin()->second.second);
      waiting_.erase(waiting_.begin());
      ++blocks_counted_;
    }
    measurement_.report(
        point_, std::max(static_cast<double>(point_.frames) / static_cast<double>(measurement_.most_frames),
                         static_cast<double>(point_.frame_errors) / static_cast<double>(measurement_.most_errors)));
  }

 private:
  void count(std::size_t frames, const std::vector<FrameError>& errors) {
    for (const FrameError& error : errors) {
      if (error.status == DecodeStatus::failed) {
        ++point_.failures;
      } else {
        ++(error.status == DecodeStatus::clean ? point_.undetected_errors : point_.miscorrections);
      }
      point_.bit_errors += error.wrong_bits;
      squared_bit_errors_ += static_cast<double>(error.wrong_bits * error.wrong_bits);
      if (++point_.frame_errors < measurement_.most_errors) continue;
      frames = error.frame + 1;
      finished_ = true;
      break;
    }
    point_.frames += frames;
  }

  SimulationPoint& point_;
  const Measurement& measurement_;
  std::size_t largest_block_;
  std::mutex mutex_;
  std::atomic<bool> finished_{false};
  std::uint64_t frames_started_ = 0;
  std::uint64_t blocks_started_ = 0;
  std::uint64_t blocks_counted_ = 0;
  std::map<std::uint64_t, std::pair<std::size_t, std::vector<FrameError>>> waiting_;
  double squared_bit_errors_ = 0;
};

// Wrong bits come in bunches, one for each frame error. So the interval is that for as many independent bits as would
// give the variance that is seen between frames (Korn and Graubard's effective sample size).
Interval bit_error_interval(const SimulationPoint& point, double squared_bit_errors, double confidence) {
  const auto frames = static_cast<double>(point.frames);
  const auto bits = static_cast<double>(point.bits);
  const auto errors = static_cast<double>(point.bit_errors);
  const double variance = (squared_bit_errors - errors * errors / frames) / (bits * bits);
  const double effective = variance > 0 ? std::clamp(point.ber * (1 - point.ber) / variance, frames, bits) : frames;
  return proportion_interval(point.ber * effective, effective, confidence);
}

}  // namespace

void measure(SimulationPoint& point, const FrameRunner& runner, std::size_t length, const Channel& channel,
             const Measurement& measurement, Job& job) {
  Tally tally(point, measurement, length);
  const std::uint64_t seed = Noise(measurement.seed, std::bit_cast<std::uint64_t>(channel.parameter())).bits();
  const Decoder::Poll poll = [&] {
    if (job.should_stop() || tally.finished()) throw BlockAbandoned();
  };
  const double seconds = 1e-7 * static_cast<double>(measurement.most_frames) * static_cast<double>(length);
  job.run(job.threads(), seconds, [&](std::uint64_t /*unit*/, unsigned /*worker*/) {
    try {
      while (const std::optional<FrameBlock> block = tally.next_block()) {
        poll();
        Noise noise(seed, block->number);
        tally.add(*block, runner.run(channel, block->frames, noise, poll));
      }
    } catch (const BlockAbandoned&) {
      // The point has its errors, or the job has stopped.
    }
  });
  if (point.frames == 0) return;

  const auto frames = static_cast<double>(point.frames);
  point.fer = static_cast<double>(point.frame_errors) / frames;
  point.fer_interval = proportion_interval(static_cast<double>(point.frame_errors), frames, measurement.confidence);
  point.uer = static_cast<double>(point.undetected_errors) / frames;
  point.uer_interval =
      proportion_interval(static_cast<double>(point.undetected_errors), frames, measurement.confidence);
  point.bits = point.frames * runner.bits_per_frame();
  if (point.bits == 0) return;
  point.ber = static_cast<double>(point.bit_errors) / static_cast<double>(point.bits);
  point.ber_interval = bit_error_interval(point, tally.squared_bit_errors(), measurement.confidence);
}

}  // namespace fqcodes::detail
