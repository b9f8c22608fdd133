#pragma once

#include <fqcodes/decoders/decoder.hpp>
#include <fqcodes/decoders/simulation/channel.hpp>

namespace fqcodes {

struct SimulationOptions {
  /// The most frames at each point. Unset means 1,000,000.
  std::optional<std::uint64_t> frames = std::nullopt;
  /// A point ends with the frame that makes this many frame errors. Unset means 100, or no limit if `frames` is set.
  std::optional<std::uint64_t> errors = std::nullopt;
  std::uint64_t seed = 0;
  /// The level of the intervals.
  double confidence = 0.95;
  /// Empty, or the name of each decoder's curve. The default names the code and the decoder.
  std::vector<std::string> labels = {};
};

struct Interval {
  double lower = 0;
  double upper = 1;
};

/// One decoder on one channel. A frame is a random message, encoded, sent and decoded.
struct SimulationPoint {
  std::string label = {};
  /// The names of the decoder and the channel, and the channel's parameter.
  std::string decoder = {};
  std::string channel = {};
  double parameter = 0;

  std::uint64_t frames = 0;
  /// Frames not decoded to the codeword sent: the sum of the next three.
  std::uint64_t frame_errors = 0;
  /// The decoder returned no codeword.
  std::uint64_t failures = 0;
  /// The decoder changed the word into a wrong codeword.
  std::uint64_t miscorrections = 0;
  /// The channel changed the word into a wrong codeword, so no decoder could notice.
  std::uint64_t undetected_errors = 0;
  /// Message bits sent, and wrong. In odd characteristic they are message symbols. A failed frame counts with the
  /// message that the decoder's best guess at the information symbols spells.
  std::uint64_t bits = 0;
  std::uint64_t bit_errors = 0;

  /// The frame, bit and undetected error rates.
  double fer = 0;
  double ber = 0;
  double uer = 0;
  Interval fer_interval = {};
  Interval ber_interval = {};
  Interval uer_interval = {};
  /// The closed forms, where they exist and are quick to compute.
  std::optional<double> exact_fer = std::nullopt;
  std::optional<double> exact_uer = std::nullopt;
};

struct Simulation {
  /// By channel, then by decoder. After a stop, the last may have fewer frames, and the rest are missing.
  std::vector<SimulationPoint> points = {};
  /// The limit that ended the simulation early, if one did.
  std::optional<Limit> stopped_by = std::nullopt;
};

/// Measures each decoder, with its own code, on each channel. The numbers depend on the seed and not on the threads,
/// and decoders of one code see the same frames. A limit ends the simulation without an exception.
[[nodiscard]] Simulation simulate(const std::vector<DecoderPtr>& decoders, const std::vector<ChannelPtr>& channels,
                                  const SimulationOptions& options = {}, const Budget& budget = {});

}  // namespace fqcodes
