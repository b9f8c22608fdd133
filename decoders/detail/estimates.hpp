// The way from a decoder's estimates to checked ones, shared by `Decoder::decode` and the simulation.
#pragma once

#include <fqcodes/decoders/decoder.hpp>
#include <fqcodes/decoders/detail/message_reader.hpp>

namespace fqcodes::detail {

/// Every word unchanged, with one status.
[[nodiscard]] EstimateBatch unchanged(const ReceivedBatch& received, DecodeStatus status);

/// Records the estimate for word i of a batch that began as `unchanged`.
void store(EstimateBatch& batch, std::size_t i, const Estimate& estimate);

/// Estimates the words one at a time.
[[nodiscard]] EstimateBatch estimate_each(const ReceivedBatch& received, const Decoder::Poll& poll,
                                          const std::function<Estimate(const Received&)>& estimate);

/// `decoder.estimate_batch` for a normalised batch, with `clean` and `corrected` told apart. Throws `InvalidInput` if
/// the decoder returns anything but codewords.
[[nodiscard]] EstimateBatch checked_estimates(const Decoder& decoder, const MessageReader& reader,
                                              const ReceivedBatch& received, const Decoder::Poll& poll);

}  // namespace fqcodes::detail
