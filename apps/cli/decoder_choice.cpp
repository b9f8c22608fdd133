#include "cli/decoder_choice.hpp"

#include <fqcodes/codes/detail/prose.hpp>

namespace fqcodes::cli {

std::vector<Option> with_decoder_options(std::vector<Option> own, bool several_decoders) {
  std::vector<std::string> names;
  for (const DecoderInfo& info : available_decoders()) names.push_back(info.name);
  const std::string help = detail::list_in_prose(names, "or") + ". The default is auto.";
  own.insert(own.end(),
             {{"--decoder", "NAME", several_decoders ? help + " Repeat it to compare." : help, false, several_decoders},
              {"--radius", "N", "For bounded, information-set and list: the most errors to correct."},
              {"--iterations", "N", "The most passes of bp and min-sum (50), or sets of information-set (1000)."},
              {"--order", "N", "For osd: how many reliable bits may be flipped at once (2)."},
              {"--scaling", "FACTOR", "For min-sum: the factor on each check's message (0.75)."},
              {"--crossover", "P", "For bp on hard input: the channel's error probability, in place of an estimate."}});
  return own;
}

DecoderOptions decoder_options(const Context& context, bool soft) {
  const DecoderOptions defaults;
  return {.soft = soft,
          .radius = context.integer("--radius"),
          .iterations = context.integer("--iterations"),
          .order = context.integer("--order").value_or(defaults.order),
          .scaling = context.number("--scaling").value_or(defaults.scaling),
          .crossover = context.number("--crossover"),
          .seed = context.seed()};
}

}  // namespace fqcodes::cli
