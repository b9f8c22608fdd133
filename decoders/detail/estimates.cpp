#include <fqcodes/decoders/detail/estimates.hpp>

#include <fmt/core.h>

#include <fqcodes/decoders/detail/words.hpp>
#include <fqcodes/fields/detail/checks.hpp>

namespace fqcodes::detail {

EstimateBatch unchanged(const ReceivedBatch& received, DecodeStatus status) {
  return {std::vector(received.words.rows(), status), received.words};
}

void store(EstimateBatch& batch, std::size_t i, const Estimate& estimate) {
  if (!estimate.codeword) {
    batch.status[i] = DecodeStatus::failed;
    return;
  }
  require_same_field(*batch.codewords.field(), *estimate.codeword->field(), "a decoder's estimate");
  require_length(estimate.codeword->size(), batch.codewords.columns(), "the decoder's estimate");
  batch.status[i] = estimate.tied ? DecodeStatus::ambiguous : DecodeStatus::corrected;
  batch.codewords.row(i).assign(estimate.codeword->row());
}

EstimateBatch estimate_each(const ReceivedBatch& received, const Decoder::Poll& poll,
                            const std::function<Estimate(const Received&)>& estimate) {
  EstimateBatch batch = unchanged(received, DecodeStatus::failed);
  for (std::size_t i = 0; i < batch.status.size(); ++i) {
    poll();
    store(batch, i, estimate(received.at(i)));
  }
  return batch;
}

EstimateBatch checked_estimates(const Decoder& decoder, const MessageReader& reader, const ReceivedBatch& received,
                                const Decoder::Poll& poll) {
  EstimateBatch batch = decoder.estimate_batch(received, poll);
  const std::size_t count = received.words.rows();
  if (batch.status.size() != count || batch.codewords.rows() != count) {
    throw InvalidInput(fmt::format("the decoder \"{}\" returned {} statuses and {} estimates for {} words",
                                   decoder.name(), batch.status.size(), batch.codewords.rows(), count));
  }
  require_same_field(*received.words.field(), *batch.codewords.field(), "a decoder's estimate");
  require_length(batch.codewords.columns(), received.words.columns(), "the decoder's estimate");

  const Matrix checks = reader.checks(batch.codewords);
  const bool all_codewords = all_zero(flat_rows(checks, 0, count));
  const auto words = received.words.row(0).words();
  const std::uint64_t* codewords = batch.codewords.row(0).words().data();
  for (std::size_t i = 0; i < count; ++i) {
    DecodeStatus& status = batch.status[i];
    if (status == DecodeStatus::failed) continue;
    if (!all_codewords && !all_zero(checks.row(i))) {
      throw InvalidInput(fmt::format("the decoder \"{}\" returned {}, which is not a codeword; it must fail instead",
                                     decoder.name(), to_string(batch.codewords.row_vector(i))));
    }
    if (status == DecodeStatus::ambiguous) continue;
    std::uint64_t changes = erasures_of(received, i).size();
    for (std::size_t w = i * words.size(); w < (i + 1) * words.size(); ++w) changes |= words.data()[w] ^ codewords[w];
    status = changes == 0 ? DecodeStatus::clean : DecodeStatus::corrected;
  }
  return batch;
}

}  // namespace fqcodes::detail
