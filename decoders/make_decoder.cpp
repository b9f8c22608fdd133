#include <fqcodes/decoders/make_decoder.hpp>

#include <fmt/core.h>

#include <algorithm>

#include <fqcodes/codes/detail/names.hpp>
#include <fqcodes/codes/detail/prose.hpp>
#include <fqcodes/decoders/detail/builtin.hpp>

namespace fqcodes {
namespace {

struct NamedDecoder {
  const char* name;
  detail::DecoderFactory* make;
  const char* summary;
};

constexpr NamedDecoder named_decoders[] = {
    {"auto", detail::automatic_decoder, "the best one that suits the code and the memory"},
    {"coset-leader", detail::coset_leader_decoder, "any code: a nearest codeword, from a table of q^(n-k) cosets"},
    {"standard-array", detail::standard_array_decoder, "any code: a nearest codeword, from a table of q^n words"},
    {"exhaustive", detail::exhaustive_decoder, "any code: a nearest or likeliest codeword, by trying all q^k"},
    {"bounded", detail::bounded_decoder, "any code: corrects up to (d - 1) / 2 errors, and otherwise fails"},
    {"hamming", detail::hamming_decoder, "Hamming codes: the place and size of one error, from the syndrome"},
    {"algebraic", detail::algebraic_decoder, "BCH, Reed-Solomon, GRS, Goppa and cyclic codes: errors and erasures"},
    {"erasure", detail::erasure_decoder, "any code: fills in erasures, and corrects no errors"},
    {"majority", detail::majority_decoder, "binary Reed-Muller codes: Reed's majority logic"},
    {"hadamard", detail::hadamard_decoder, "first-order Reed-Muller codes: a nearest or likeliest codeword"},
    {"information-set", detail::information_set_decoder, "any code: a seeded search for a near codeword"},
    {"list", detail::list_decoder, "Reed-Solomon and GRS codes: Guruswami-Sudan, beyond half the distance"},
    {"trellis", detail::trellis_decoder, "binary codes: a likeliest codeword, on the syndrome trellis"},
    {"osd", detail::ordered_statistics_decoder, "binary codes: ordered statistics, for soft input"},
    {"bp", detail::sum_product_decoder, "binary codes with a sparse H: sum-product belief propagation"},
    {"min-sum", detail::min_sum_decoder, "the same with the scaled min-sum rule"},
};

const NamedDecoder& find_decoder(std::string_view name) {
  std::vector<std::string_view> names;
  for (const NamedDecoder& decoder : named_decoders) names.emplace_back(decoder.name);
  return named_decoders[detail::find_name(name, names, "a decoder")];
}

}  // namespace

std::vector<DecoderInfo> available_decoders() {
  std::vector<DecoderInfo> all;
  for (const NamedDecoder& decoder : named_decoders) all.push_back({decoder.name, decoder.summary});
  return all;
}

DecoderPtr detail::make_decoder_among_others(const LinearCode& code, std::string_view name,
                                             const DecoderOptions& options, const Budget& budget) {
  if (options.iterations == 0U) throw InvalidInput("the number of iterations must be at least 1, but is 0");
  return find_decoder(name).make(code, options, budget);
}

void detail::require_settings_taken(const std::vector<std::string>& names, const DecoderOptions& options) {
  struct Setting {
    const char* name;
    bool given;
    std::vector<std::string> decoders;
  };
  const DecoderOptions defaults;
  const Setting settings[] = {
      {"radius", options.radius.has_value(), {"bounded", "information-set", "list"}},
      {"iterations", options.iterations.has_value(), {"bp", "min-sum", "information-set"}},
      {"order", options.order != defaults.order, {"osd"}},
      {"scaling", options.scaling != defaults.scaling, {"min-sum"}},
      {"crossover", options.crossover.has_value(), {"bp"}},
  };
  for (const Setting& setting : settings) {
    if (!setting.given || std::ranges::find_first_of(names, setting.decoders) != names.end()) continue;
    throw InvalidInput(fmt::format("the setting {} is for the decoder {}, but the decoder here is {}", setting.name,
                                   list_in_prose(setting.decoders, "or"), list_in_prose(names, "or")));
  }
}

DecoderPtr make_decoder(const LinearCode& code, std::string_view name, const DecoderOptions& options,
                        const Budget& budget) {
  // A named decoder is refused before its table is built.
  if (name != "auto") detail::require_settings_taken({find_decoder(name).name}, options);
  DecoderPtr decoder = detail::make_decoder_among_others(code, name, options, budget);
  detail::require_settings_taken({decoder->name()}, options);
  return decoder;
}

}  // namespace fqcodes
