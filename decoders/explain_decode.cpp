#include <fqcodes/decoders/explain_decode.hpp>

#include <fqcodes/codes/textbook/detail/explain_results.hpp>
#include <fqcodes/decoders/detail/received_words.hpp>

namespace fqcodes {

std::string explain_decode(const Decoder& decoder, const Received& received, Notation elements, const Budget& budget) {
  const Received word = detail::normalised(decoder.code(), received);
  const DecodeResult result = decoder.decode(word, budget);
  return detail::explain_correction(decoder.code(), word.word, result.codeword,
                                    result.status == DecodeStatus::ambiguous, word.erasures, elements);
}

}  // namespace fqcodes
