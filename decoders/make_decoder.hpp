#pragma once

#include <string_view>

#include <fqcodes/decoders/decoder.hpp>

namespace fqcodes {

/// Settings for the decoders named. Any other refuses them, except that all accept `soft` and `seed`.
struct DecoderOptions {
  /// auto: the input will be log-likelihood ratios.
  bool soft = false;
  /// bounded, information-set, list: the most errors to correct. The defaults are (d - 1) / 2, no limit, and the
  /// largest radius that takes moderate work.
  std::optional<std::size_t> radius = std::nullopt;
  /// bp, min-sum: the most passes over the checks (50). information-set: the most sets to try (1000).
  std::optional<std::size_t> iterations = std::nullopt;
  /// osd: how many of the most reliable bits may be flipped at once.
  std::size_t order = 2;
  /// min-sum: the factor on each check's message.
  double scaling = 0.75;
  /// bp, for hard input: the channel's error probability. Unset means an estimate from each word's syndrome.
  std::optional<double> crossover = std::nullopt;
  /// information-set.
  std::uint64_t seed = 0;
};

struct DecoderInfo {
  std::string name;
  /// One line on the codes that it takes and what it does.
  std::string summary;
};

/// Every name that `make_decoder` takes: auto, coset-leader, standard-array, exhaustive, bounded, hamming, algebraic,
/// erasure, majority, hadamard, information-set, list, trellis, osd, bp and min-sum.
[[nodiscard]] std::vector<DecoderInfo> available_decoders();

/// The decoder of that name. "auto" picks the best one that suits the code and the memory; `Decoder::name` says which.
/// Throws `InvalidInput` for an unknown name, an unsuitable code or a setting of another decoder, and `LimitReached` if
/// the budget does not suffice for the decoder's tables.
[[nodiscard]] DecoderPtr make_decoder(const LinearCode& code, std::string_view name = "auto",
                                      const DecoderOptions& options = {}, const Budget& budget = {});

}  // namespace fqcodes
