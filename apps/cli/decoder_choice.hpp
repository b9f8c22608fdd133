// The options that `decode` and `simulate` share.
#pragma once

#include <string>
#include <vector>

#include <fqcodes/decoders/make_decoder.hpp>

#include "cli/command.hpp"

namespace fqcodes::cli {

/// `own`, then --decoder and the settings of the decoders.
[[nodiscard]] std::vector<Option> with_decoder_options(std::vector<Option> own, bool several_decoders);

[[nodiscard]] DecoderOptions decoder_options(const Context& context, bool soft);

}  // namespace fqcodes::cli
