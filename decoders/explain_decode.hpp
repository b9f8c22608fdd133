#pragma once

#include <fqcodes/codes/formats/format.hpp>
#include <fqcodes/decoders/decoder.hpp>

namespace fqcodes {

/// The syndrome of a word, the columns of H that it matches, and the correction that `decoder` makes, as a textbook
/// would print them.
[[nodiscard]] std::string explain_decode(const Decoder& decoder, const Received& received,
                                         Notation elements = Notation::integer, const Budget& budget = {});

}  // namespace fqcodes
