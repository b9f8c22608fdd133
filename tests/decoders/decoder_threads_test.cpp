#include <fqcodes/decoders/simulation/report.hpp>

#include "decoders/decoder_support.hpp"

namespace fqcodes::test {
namespace {

TEST(DecoderThreads, ASeedGivesTheSameNumbersOnAnyThreads) {
  const std::vector<DecoderPtr> decoders{make_decoder(golay(23)), make_decoder(bch(31, 7), "algebraic"),
                                         make_decoder(regular_ldpc(48, 3, 6), "bp")};
  const auto run = [&](unsigned threads, std::uint64_t seed) {
    return to_csv(
        simulate(decoders, {bsc(0.06), awgn(3)}, {.frames = 2000, .errors = 40, .seed = seed}, {.threads = threads}));
  };
  const std::string threaded = run(4, 1);
  EXPECT_EQ(run(1, 1), threaded);
  EXPECT_NE(run(2, 2), threaded);
}

TEST(DecoderThreads, ABatchDecodesTheSameOnAnyThreads) {
  for (const DecoderPtr& decoder : {make_decoder(golay(24)), make_decoder(reed_solomon(7, 3, 8), "algebraic")}) {
    const Matrix words = Random(1).matrix(decoder->code().field(), 25000, decoder->code().length());
    const DecodeBatch threaded = decoder->decode(words, {.threads = 3});
    const DecodeBatch serial = decoder->decode(words, {.threads = 1});
    EXPECT_TRUE(threaded.status == serial.status);
    EXPECT_TRUE(threaded.messages == serial.messages);
    EXPECT_TRUE(threaded.errors == serial.errors);
  }
}

}  // namespace
}  // namespace fqcodes::test
