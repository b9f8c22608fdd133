#include <cmath>

#include <fqcodes/decoders/kernels/check_updates.hpp>
#include <fqcodes/decoders/simulation/channel.hpp>

#include "decoders/decoder_support.hpp"

namespace fqcodes::test {
namespace {

Vector likeliest_by_search(const LinearCode& code, const std::vector<double>& llrs) {
  Vector best(code.field(), code.length());
  double least = 0;
  for (const Vector& codeword : codewords(code)) {
    double cost = 0;
    for (const std::size_t position : codeword.support()) cost += llrs[position];
    if (cost >= least) continue;
    least = cost;
    best = codeword;
  }
  return best;
}

TEST(SoftDecoding, ExactDecodersFindTheLikeliestCodeword) {
  Random random(1);
  Noise noise(1);
  for (const LinearCode& code :
       {reed_muller(1, 4), bch(15, 5), random_code(70, 6), awkward_code(random, gf(2), 12, 7)}) {
    std::vector<DecoderPtr> decoders{make_decoder(code, "trellis"), make_decoder(code, "exhaustive"),
                                     make_decoder(code, "osd", {.order = 12})};
    if (code.length() == 16) decoders.push_back(make_decoder(code, "hadamard"));
    for (int trial = 0; trial < trials(10); ++trial) {
      const Received received = awgn(-2)->transmit(code, random_codeword(random, code), noise);
      const Vector likeliest = likeliest_by_search(code, received.llrs);
      for (const DecoderPtr& decoder : decoders) {
        const DecodeResult result = decoder->decode(received);
        EXPECT_EQ(result.codeword, likeliest) << decoder->name();
        EXPECT_NE(result.status, DecodeStatus::ambiguous) << decoder->name();
      }
    }
  }
}

TEST(SoftDecoding, HonoursCertainBitsAndWeakOnes) {
  const LinearCode code = reed_muller(1, 3);
  for (const char* name : {"trellis", "exhaustive", "osd", "hadamard", "majority", "bp", "min-sum"}) {
    const DecoderPtr decoder = make_decoder(code, name);
    EXPECT_EQ(decoder->decode(soft_word({-INFINITY, -3, -4, 0.1, -5, 0, -3, -1e300})).codeword, word("11111111"))
        << name;
  }
  EXPECT_EQ(make_decoder(repetition(3), "trellis")->decode(soft_word({1, 1, -3})).codeword, word("111"));
  EXPECT_EQ(make_decoder(repetition(3), "coset-leader")->decode(soft_word({1, 1, -3})).codeword, word("000"));
  EXPECT_EQ(make_decoder(repetition(3), "trellis")->decode(soft_word({0.1, 0.2, -0.3})).status,
            DecodeStatus::ambiguous);
}

TEST(BeliefPropagation, DecodesAnLdpcCodeOnEveryTarget) {
  const LinearCode code = regular_ldpc(204, 3, 6);
  const Matrix sent = code.encode(Random(2).matrix(gf(2), 19, code.dimension()));
  for_each_simd_target([&] {
    for (const char* name : {"bp", "min-sum"}) {
      const DecoderPtr decoder = make_decoder(code, name);
      for (const ChannelPtr& channel : {awgn(4.5), bsc(0.015), erasure(0.2)}) {
        Noise noise(3);
        EXPECT_EQ(decoder->decode(channel->transmit_batch(code, sent, noise), {.threads = 1}).codewords, sent)
            << name << " on " << channel->name();
      }
      EXPECT_EQ(decoder->decode(soft_word(std::vector<double>(204, 0))).status, DecodeStatus::failed);
    }
  });
}

TEST(BeliefPropagation, KernelsFollowTheTextbookRules) {
  constexpr std::size_t degree = 5;
  constexpr std::size_t lanes = detail::frame_lanes;
  const std::vector<std::size_t> starts{0, degree};
  const std::vector<std::uint32_t> variables{0, 1, 2, 3, 4};
  Noise noise(4);
  std::vector<float> inputs(degree * lanes);
  for (float& input : inputs) input = static_cast<float>(4 * noise.normal());
  inputs[3] = 0;
  for_each_simd_target([&] {
    std::vector<float> beliefs = inputs;
    std::vector<float> exact(inputs.size());
    std::vector<float> scaled(inputs.size());
    std::vector<float> scratch(3 * inputs.size());
    detail::sum_product_pass({starts, variables}, beliefs, exact, scratch);
    beliefs = inputs;
    detail::min_sum_pass({starts, variables}, beliefs, scaled, scratch, 0.5F);
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      double product = 1;
      double least = HUGE_VAL;
      for (std::size_t j = i % lanes; j < inputs.size(); j += lanes) {
        if (j == i) continue;
        product *= std::tanh(inputs[j] / 2.0);
        least = std::min<double>(least, std::abs(inputs[j]));
      }
      EXPECT_NEAR(exact[i], 2 * std::atanh(product), 1e-4);
      EXPECT_NEAR(scaled[i], std::copysign(least / 2, product), 1e-6);
      EXPECT_EQ(beliefs[i], inputs[i] + scaled[i]);
    }
  });
}

}  // namespace
}  // namespace fqcodes::test
