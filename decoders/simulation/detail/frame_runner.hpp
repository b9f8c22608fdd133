#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include <fqcodes/decoders/detail/message_reader.hpp>
#include <fqcodes/decoders/simulation/simulate.hpp>

namespace fqcodes::detail {

struct FrameError {
  /// The place of the frame in its block.
  std::size_t frame;
  DecodeStatus status;
  std::uint64_t wrong_bits;
};

/// Sends random messages of one decoder's code through a channel, and decodes them.
class FrameRunner {
 public:
  explicit FrameRunner(const Decoder& decoder);

  /// The bits of a message, or in odd characteristic its symbols.
  [[nodiscard]] std::uint64_t bits_per_frame() const;
  /// The frames, in order, that were not decoded to the codeword sent.
  [[nodiscard]] std::vector<FrameError> run(const Channel& channel, std::size_t frames, Noise& noise,
                                            const Decoder::Poll& poll) const;

 private:
  const Decoder& decoder_;
  MessageReader reader_;
  std::optional<LinearMap> encoder_;
};

}  // namespace fqcodes::detail
