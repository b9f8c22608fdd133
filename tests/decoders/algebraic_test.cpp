#include <fqcodes/codes/constructions/constructions.hpp>
#include <fqcodes/decoders/list_decode.hpp>

#include "decoders/decoder_support.hpp"

namespace fqcodes::test {
namespace {

// GF(9) modulo x^2 + 1, with nothing but the two required operations.
class GaussianField final : public Field {
 public:
  GaussianField() : Field(9) {}
  Element add(Element a, Element b) const override { return (a + b) % 3 + (a / 3 + b / 3) % 3 * 3; }
  Element multiply(Element a, Element b) const override {
    return (a * b + 2 * (a / 3) * (b / 3)) % 3 + (a * (b / 3) + a / 3 * b) % 3 * 3;
  }
};

void expect_corrects(Random& random, const LinearCode& code, std::size_t radius) {
  const DecoderPtr decoder = make_decoder(code, "algebraic");
  EXPECT_GE(decoder->guarantee().radius, radius);
  for (int trial = 0; trial < trials(10); ++trial) {
    const Vector sent = random_codeword(random, code);
    const std::size_t errors = radius - trial % (radius + 1);
    EXPECT_EQ(decoder->decode(damage(random, sent, errors, 2 * (radius - errors))).codeword, sent);
  }
}

TEST(AlgebraicDecoder, SolvesKnownExamples) {
  const FieldPtr f11 = gf(11);
  EXPECT_EQ(make_decoder(grs({2, 8, 5, 10, 7}, 3, 11), "algebraic")->decode(Vector(f11, {5, 4, 5, 5, 2})).codeword,
            Vector(f11, {5, 4, 5, 4, 2}));
  EXPECT_EQ(
      make_decoder(cyclic(7, Polynomial::parse(gf(2), "x^3+x^2+1")), "algebraic")->decode(word("0111001")).codeword,
      word("0110001"));
  const Vector far(f11, {7, 10, 3, 2, 4, 9, 5, 7, 5, 9});
  EXPECT_EQ(make_decoder(reed_solomon(10, 6, 11), "algebraic")->decode(far).status, DecodeStatus::failed);
}

TEST(AlgebraicDecoder, ReachesTheRadiusOfEachFamily) {
  Random random(1);
  expect_corrects(random, goppa(Polynomial::parse(gf(32), "x^3+x+1")), 3);
  expect_corrects(random, goppa(Polynomial::parse(gf(27), "x^4+x+2"), 3), 2);
  expect_corrects(random, generator(bch(31, 7).generator_matrix()), 3);
  expect_corrects(random, puncture(reed_solomon(12, 4, 13), {0, 7}), 3);
  expect_corrects(random, reed_solomon(30, 20, gf(256, "x^8+x^4+x^3+x+1")), 5);
  expect_corrects(random, reed_solomon(8, 2, FieldPtr(std::make_shared<GaussianField>())), 3);
  expect_corrects(random, quadratic_residue(47), 2);
  for (std::size_t b = 0; b < 15; ++b) expect_corrects(random, bch(15, 5, 4, b), 2);
}

// Infinity and 0 are among the points here, and every syndrome occurs.
TEST(AlgebraicDecoder, SucceedsExactlyWithinItsRadius) {
  for (const LinearCode& code : {reed_solomon(5, 1, 4), reed_solomon(6, 3, 5), reed_solomon(4, 2, 3)}) {
    const DecoderPtr decoder = make_decoder(code, "algebraic");
    const DecoderPtr reference = make_decoder(code, "bounded");
    ReceivedBatch batch{Matrix(code.field(), 0, code.length())};
    for (const Positions& erasures : std::vector<Positions>{{}, {0}, {code.length() - 1}, {1, code.length() - 1}}) {
      const auto add = [&](const Vector& received) {
        batch.words.append_row(received);
        batch.erasures.push_back(erasures);
      };
      for_each_word_near(Vector(code.field(), code.length()), code.length(), add, code.dimension());
    }
    const DecodeBatch found = decoder->decode(batch, {.threads = 1});
    const DecodeBatch expected = reference->decode(batch, {.threads = 1});
    EXPECT_EQ(found.status, expected.status);
    EXPECT_EQ(found.codewords, expected.codewords);
  }
}

TEST(ListDecode, FindsEveryCodewordWithinTheRadius) {
  struct Case {
    LinearCode code;
    std::size_t radius;
    std::size_t erasures;
  };
  const Case cases[] = {{reed_solomon(15, 2, 16), 10, 0},
                        {reed_solomon(10, 2, 9), 5, 0},
                        {reed_solomon(10, 2, 9), 4, 2},
                        {reed_solomon(7, 3, 7), 3, 0},
                        {reed_solomon(8, 1, 11), 7, 0},
                        {grs({0, 3, 1, 9, 4, 7, 12, 5, 2}, 2, 13, {2, 5, 1, 7, 3, 3, 11, 6, 8}), 5, 0},
                        {bch(15, 9), 5, 0}};
  Random random(2);
  std::size_t longest = 0;
  for (const auto& [code, radius, erasures] : cases) {
    for (int trial = 0; trial < trials(5); ++trial) {
      const Received received = damage(random, random_codeword(random, code), radius + trial % 2, erasures);
      const std::vector<Vector> list = list_decode(code, received, radius);
      std::size_t expected = 0;
      for (const Vector& codeword : codewords(code)) {
        if (errors_to(received, codeword) > radius) continue;
        ++expected;
        EXPECT_EQ(std::count(list.begin(), list.end(), codeword), 1) << received.word;
      }
      EXPECT_EQ(list.size(), expected);
      for (std::size_t i = 1; i < list.size(); ++i) {
        EXPECT_LE(errors_to(received, list[i - 1]), errors_to(received, list[i]));
      }
      longest = std::max(longest, list.size());
    }
  }
  EXPECT_GT(longest, 2U);
}

TEST(ListDecode, CorrectsPastHalfTheDistance) {
  Random random(3);
  for (const LinearCode& code : {reed_solomon(30, 5, 32), reed_solomon(30, 5, 65537)}) {
    const Vector sent = random_codeword(random, code);
    const Received received = damage(random, sent, 17);
    EXPECT_EQ(make_decoder(code, "algebraic")->decode(received).status, DecodeStatus::failed);
    EXPECT_EQ(make_decoder(code, "list")->decode(received).codeword, sent);
    EXPECT_EQ(make_decoder(code, "list", {.radius = 16})->decode(received).status, DecodeStatus::failed);
    EXPECT_REFUSED(list_decode(code, received, 20), "at most 19", "20");
  }
}

}  // namespace
}  // namespace fqcodes::test
