#include <cmath>

#include <fqcodes/codes/constructions/constructions.hpp>
#include <fqcodes/decoders/detail/linear_map.hpp>
#include <fqcodes/fields/row_reduction.hpp>

#include "decoders/decoder_support.hpp"

namespace fqcodes::test {
namespace {

class FixedDecoder final : public Decoder {
 public:
  FixedDecoder(const LinearCode& code, Estimate answer) : Decoder(code), answer_(std::move(answer)) {}
  Estimate estimate(const Received& /*received*/) const override { return answer_; }

 private:
  Estimate answer_;
};

DecodeResult decode_with(const LinearCode& code, const Vector& received, std::string_view name = "auto") {
  return make_decoder(code, name)->decode(received);
}

TEST(Decoder, SolvesTextbookExamples) {
  EXPECT_EQ(decode_with(parity_check(matrix("110100;011010;101001")), word("100011")).codeword, word("110011"));
  EXPECT_EQ(decode_with(parity_check(matrix("101100;011010;110001")), word("011011")).codeword, word("010011"));
  EXPECT_EQ(decode_with(parity_check(matrix("011100;101010;110001")), word("111101")).codeword, word("101101"));
  const LinearCode code = generator(matrix("100011;010101;001110"));
  for (const char* name : {"coset-leader", "standard-array", "exhaustive"}) {
    EXPECT_EQ(decode_with(code, word("111101"), name).message, word("101"));
    EXPECT_EQ(decode_with(code, word("000111"), name).status, DecodeStatus::ambiguous);
  }
  EXPECT_EQ(decode_with(generator(matrix("1110000;1001100;0101010;1101001")), word("0110001")).message, word("1011"));
  EXPECT_EQ(decode_with(parity_check(matrix("110110;011010;101001")), word("010000")).status, DecodeStatus::ambiguous);
  EXPECT_EQ(decode_with(hamming(3), word("1100000")).codeword, word("1110000"));
  EXPECT_EQ(decode_with(extend(hamming(3)), word("11000000"), "bounded").status, DecodeStatus::failed);
  EXPECT_EQ(decode_with(repetition(3), word("010")).message, word("0"));
  EXPECT_EQ(decode_with(hamming(2, 5), word("000300", 5)).error, word("000300", 5));
  EXPECT_EQ(decode_with(generator(matrix("10032;01011;00123", 4)), word("10021", 4)).codeword, word("30021", 4));
}

TEST(Decoder, WorksOutTheResultOfASubclass) {
  const LinearCode code = repetition(3, 5);
  const DecodeResult result = FixedDecoder(code, word("222", 5)).decode(word("212", 5));
  EXPECT_EQ(result.status, DecodeStatus::corrected);
  EXPECT_EQ(result.message, word("2", 5));
  EXPECT_EQ(result.error, word("040", 5));
  EXPECT_EQ(FixedDecoder(code, {word("222", 5), true}).decode(word("123", 5)).status, DecodeStatus::ambiguous);
  EXPECT_EQ(FixedDecoder(code, {}).decode(word("123", 5)).status, DecodeStatus::failed);
  EXPECT_REFUSED(FixedDecoder(code, word("221", 5)).decode(word("212", 5)), "221", "not a codeword");
  EXPECT_REFUSED(FixedDecoder(code, word("22", 5)).decode(word("212", 5)), "estimate", "2", "3");
  EXPECT_REFUSED(FixedDecoder(code, word("111")).decode(word("212", 5)), "GF(2)", "GF(5)");
}

TEST(Decoder, RefusesBadInput) {
  const DecoderPtr decoder = make_decoder(hamming(3));
  EXPECT_REFUSED(decoder->decode(word("10110")), "5", "7");
  EXPECT_REFUSED(decoder->decode(matrix("10110;11111")), "5", "7");
  EXPECT_REFUSED(decoder->decode(word("1011012", 3)), "GF(2)", "GF(3)");
  EXPECT_REFUSED(decoder->decode(Received{word("1011010"), {7}}), "erased position", "7");
  EXPECT_REFUSED(decoder->decode(Received{word("1011010"), {}, {1, 2}}), "7 bits", "2 log-likelihood");
  EXPECT_REFUSED(decoder->decode(ReceivedBatch{matrix("1011010"), {{}, {}}}), "2 lists of erasures");
  EXPECT_REFUSED(soft_word({1, NAN}), "position 1", "NaN");
  EXPECT_REFUSED(soft_batch({1, 2, 3}, 2), "3", "length 2");
  EXPECT_REFUSED(make_decoder(hamming(2, 3))->decode(soft_word({1, 1, 1, 1})), "binary", "GF(3)");
  EXPECT_TRUE(decoder->decode(Matrix(gf(2), 0, 7)).status.empty());
}

TEST(MakeDecoder, RefusesAnUnsuitableCode) {
  const LinearCode code = generator(matrix("100011;010101;001110"));
  EXPECT_REFUSED(make_decoder(code, "viterbi"), "viterbi", "trellis");
  EXPECT_REFUSED(make_decoder(code, "hamming"), "Hamming code");
  EXPECT_REFUSED(make_decoder(code, "algebraic"), "BCH");
  EXPECT_REFUSED(make_decoder(code, "majority"), "reed_muller");
  EXPECT_REFUSED(make_decoder(reed_muller(2, 4), "hadamard"), "first-order");
  EXPECT_REFUSED(make_decoder(golay(11), "osd"), "binary", "GF(3)");
  EXPECT_REFUSED(make_decoder(code, "bp", {.iterations = 0}), "iterations");
  EXPECT_REFUSED(make_decoder(code, "bp", {.crossover = 0.5}), "crossover");
  EXPECT_REFUSED(make_decoder(code, "min-sum", {.scaling = 0}), "scaling");
  const LinearCode large = random_code(128, 64);
  for (const char* name : {"coset-leader", "standard-array", "exhaustive", "bounded", "trellis"}) {
    EXPECT_THROW(static_cast<void>(make_decoder(large, name)), LimitReached) << name;
  }
}

TEST(MakeDecoder, ChoosesByTheCodeTheInputAndTheMemory) {
  EXPECT_EQ(make_decoder(hamming(4, 3))->name(), "hamming");
  EXPECT_EQ(make_decoder(golay(23))->name(), "coset-leader");
  EXPECT_EQ(make_decoder(golay(23), "auto", {}, {.memory_limit = 100})->name(), "exhaustive");
  EXPECT_EQ(make_decoder(repetition(99))->name(), "exhaustive");
  EXPECT_EQ(make_decoder(bch(127, 21))->name(), "algebraic");
  EXPECT_EQ(make_decoder(reed_muller(1, 6))->name(), "hadamard");
  EXPECT_EQ(make_decoder(reed_muller(3, 7))->name(), "majority");
  EXPECT_EQ(make_decoder(random_code(128, 64))->name(), "information-set");
  EXPECT_EQ(make_decoder(regular_ldpc(300, 3, 6))->name(), "bp");
  EXPECT_EQ(make_decoder(golay(23), "auto", {.soft = true})->name(), "trellis");
  EXPECT_EQ(make_decoder(bch(127, 21), "auto", {.soft = true})->name(), "osd");
  EXPECT_EQ(make_decoder(regular_ldpc(96, 3, 6), "auto", {.soft = true})->name(), "bp");
}

TEST(Decoder, StopsWhenTheBudgetIsSpent) {
  const LinearCode code = random_code(128, 40);
  const Vector received = Random(1).vector(gf(2), 128);
  int polls = 0;
  const Budget budget{.cancel = [&polls] { return ++polls > 1; }};
  EXPECT_THROW(static_cast<void>(make_decoder(code, "exhaustive")->decode(received, budget)), LimitReached);
  EXPECT_THROW(static_cast<void>(make_decoder(code, "osd", {.order = 20})->decode(received, {.time_limit = 0.01})),
               LimitReached);
}

TEST(Decoder, BoundedTakesASmallerRadius) {
  const DecoderPtr decoder = make_decoder(golay(23), "bounded", {.radius = 1});
  Random random(4);
  const Vector sent = random_codeword(random, decoder->code());
  EXPECT_EQ(decoder->decode(damage(random, sent, 1)).codeword, sent);
  EXPECT_EQ(decoder->decode(damage(random, sent, 2)).status, DecodeStatus::failed);
  EXPECT_TRUE(decoder->guarantee().bounded);
  EXPECT_FALSE(make_decoder(golay(24), "bounded", {.radius = 4})->guarantee().bounded);
}

TEST(Decoder, ErasureFillsInEveryPatternThatDeterminesTheWord) {
  Random random(5);
  for (const Element q : {2, 3, 9, 257}) {
    const LinearCode code = random_code(70, 66, q, 1);
    const DecoderPtr decoder = make_decoder(code, "erasure");
    for (int trial = 0; trial < trials(10); ++trial) {
      const Vector sent = random_codeword(random, code);
      const Received received = damage(random, sent, 0, 4 + trial % 2);
      const bool determined = rank(code.parity_check_matrix().select_columns(received.erasures)) == 4U + trial % 2;
      const DecodeResult result = decoder->decode(received);
      EXPECT_EQ(result.status, determined ? DecodeStatus::corrected : DecodeStatus::ambiguous);
      EXPECT_EQ(errors_to(received, *result.codeword), 0U);
      EXPECT_TRUE(!determined || result.codeword == sent);
    }
  }
}

TEST(Decoder, InformationSetCorrectsACodeTooLargeForTables) {
  Random random(6);
  for (const LinearCode& code : {random_code(100, 40, 2), random_code(40, 16, 3), random_code(24, 10, 65537)}) {
    const Vector sent = random_codeword(random, code);
    const Received received = damage(random, sent, 4, 2);
    EXPECT_EQ(make_decoder(code, "information-set")->decode(received).codeword, sent);
    EXPECT_EQ(make_decoder(code, "information-set", {.radius = 3})->decode(received).status, DecodeStatus::failed);
  }
}

TEST(LinearMap, AgreesWithTheMatrixProduct) {
  Random random(7);
  for (const std::size_t rows : {1, 8, 63, 65, 130}) {
    for (const std::size_t columns : {1, 64, 129}) {
      const Matrix map = random.matrix(gf(2), rows, columns);
      const Matrix words = random.matrix(gf(2), 5, rows);
      EXPECT_EQ(detail::LinearMap(map)(words), words * map);
    }
  }
}

}  // namespace
}  // namespace fqcodes::test
