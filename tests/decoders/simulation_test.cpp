#include <cmath>

#include <fqcodes/decoders/simulation/closed_forms.hpp>
#include <fqcodes/decoders/simulation/detail/statistics.hpp>
#include <fqcodes/decoders/simulation/report.hpp>

#include "decoders/decoder_support.hpp"

namespace fqcodes::test {
namespace {

SimulationPoint simulate_point(const DecoderPtr& decoder, const ChannelPtr& channel, std::uint64_t frames) {
  return simulate({decoder}, {channel}, {.frames = frames, .confidence = 0.9999}, {.threads = 1}).points.at(0);
}

bool interval_holds(Interval interval, double value) { return interval.lower <= value && value <= interval.upper; }

class FirstSymbolChannel final : public Channel {
 public:
  Received transmit(const LinearCode& /*code*/, const Vector& codeword, Noise& noise) const override {
    Received received{codeword};
    received.word.set(0, noise.below(codeword.field()->order()));
    return received;
  }
};

TEST(ClosedForms, MatchTheTextbook) {
  const double p = 0.01;
  const double r = 1 - p;
  EXPECT_NEAR(coset_leader_error_rate(hamming(3), p), 1 - std::pow(r, 7) - 7 * p * std::pow(r, 6), 1e-14);
  EXPECT_NEAR(coset_leader_error_rate(generator(matrix("1011;0101")), p), 1 - std::pow(r, 4) - 3 * p * r * r * r,
              1e-14);
  EXPECT_NEAR(undetected_error_probability(hamming(3), p),
              7 * std::pow(p, 3) * std::pow(r, 4) + 7 * std::pow(p, 4) * std::pow(r, 3) + std::pow(p, 7), 1e-18);
  EXPECT_NEAR(undetected_error_probability(hamming(2, 3), 0.3), 8 * std::pow(0.15, 3) * 0.7, 1e-14);
  EXPECT_NEAR(coset_leader_error_rate(golay(23), 1e-9) / 8855e-36, 1, 1e-6);
  EXPECT_NEAR(undetected_error_probability(hamming(11), 0.5) * 2048, 1, 1e-9);
  EXPECT_EQ(coset_leader_error_rate(hamming(3), 0), 0);
  EXPECT_EQ(undetected_error_probability(hamming(3), 1), 1);
  EXPECT_REFUSED(coset_leader_error_rate(hamming(3), 1.5), "probability", "1.5");
}

TEST(Simulation, AgreesWithTheClosedForms) {
  for (const DecoderPtr& decoder :
       {make_decoder(hamming(3)), make_decoder(hamming(2, 4)), make_decoder(golay(23)), make_decoder(golay(24)),
        make_decoder(golay(11)), make_decoder(golay(24), "bounded"),
        make_decoder(reed_solomon(8, 4, 9), "algebraic")}) {
    const SimulationPoint point = simulate_point(decoder, qsc(0.15), 20000);
    EXPECT_EQ(point.frames, 20000U);
    EXPECT_TRUE(interval_holds(point.fer_interval, point.exact_fer.value())) << point.label << ": " << point.fer;
    EXPECT_TRUE(interval_holds(point.uer_interval, point.exact_uer.value())) << point.label << ": " << point.uer;
    EXPECT_EQ(point.frame_errors, point.failures + point.miscorrections + point.undetected_errors);
    EXPECT_EQ(point.failures > 0, decoder->guarantee().bounded);
  }
}

TEST(Simulation, ChannelsHaveTheirTextbookBitErrorRates) {
  const auto uncoded = [](Element q) { return make_decoder(generator(Matrix::identity(gf(q), 10))); };
  const double bpsk = std::erfc(std::sqrt(std::pow(10, 0.3))) / 2;
  EXPECT_TRUE(interval_holds(simulate_point(uncoded(2), bsc(0.1), 5000).ber_interval, 0.1));
  EXPECT_TRUE(interval_holds(simulate_point(uncoded(8), bsc(0.1), 5000).ber_interval, 0.1));
  EXPECT_TRUE(interval_holds(simulate_point(uncoded(5), qsc(0.1), 5000).ber_interval, 0.1));
  EXPECT_TRUE(interval_holds(simulate_point(uncoded(2), erasure(0.2), 2000).ber_interval, 0.1));
  EXPECT_TRUE(interval_holds(simulate_point(uncoded(2), awgn(3), 5000).ber_interval, bpsk));
  EXPECT_TRUE(interval_holds(simulate_point(uncoded(16), awgn(3), 2000).ber_interval, bpsk));
  // Repetition gains nothing at equal energy per message bit.
  EXPECT_TRUE(
      interval_holds(simulate_point(make_decoder(repetition(3), "trellis"), awgn(3), 20000).ber_interval, bpsk));
  EXPECT_EQ(simulate_point(uncoded(2), bsc(1), 10).ber, 1);
  EXPECT_EQ(simulate_point(uncoded(2), bsc(0), 10).fer, 0);
}

TEST(Simulation, IntervalsAreClopperPearson) {
  EXPECT_NEAR(detail::proportion_interval(5, 10, 0.95).lower, 0.187086, 1e-6);
  EXPECT_NEAR(detail::proportion_interval(5, 10, 0.95).upper, 0.812914, 1e-6);
  EXPECT_NEAR(detail::proportion_interval(0, 1e12, 0.95).upper * 1e12, -std::log(0.025), 1e-3);
  EXPECT_EQ(detail::proportion_interval(0, 10, 0.95).lower, 0);
  EXPECT_EQ(detail::proportion_interval(10, 10, 0.95).upper, 1);
}

TEST(Simulation, StopsAtTheErrorsAndKeepsPointsWhenInterrupted) {
  const DecoderPtr decoder = make_decoder(hamming(3));
  const Simulation stopped = simulate({decoder}, {bsc(0.2), bsc(0), bsc(0.1)}, {.frames = UINT64_MAX, .errors = 7},
                                      {.threads = 1, .time_limit = 0.15});
  EXPECT_EQ(stopped.stopped_by, Limit::time);
  ASSERT_GE(stopped.points.size(), 1U);
  EXPECT_LE(stopped.points.size(), 2U);
  EXPECT_EQ(stopped.points[0].frame_errors, 7U);
  EXPECT_EQ(simulate({decoder}, {bsc(0.2)}, {}, {.threads = 1}).points[0].frame_errors, 100U);
}

TEST(Simulation, TakesAUsersChannel) {
  const ChannelPtr channel = std::make_shared<FirstSymbolChannel>();
  EXPECT_EQ(simulate_point(make_decoder(hamming(2, 3)), channel, 500).frame_errors, 0U);
  const SimulationPoint detected = simulate_point(make_decoder(hamming(2, 3), "bounded", {.radius = 0}), channel, 500);
  EXPECT_TRUE(interval_holds(detected.fer_interval, 2.0 / 3));
  EXPECT_EQ(detected.failures, detected.frame_errors);
  EXPECT_FALSE(detected.exact_fer);
}

TEST(Simulation, RefusesBadInput) {
  const DecoderPtr decoder = make_decoder(golay(11));
  EXPECT_REFUSED(simulate({decoder}, {qsc(0.1), bsc(0.1)}), "GF(3)", "qsc");
  EXPECT_REFUSED(simulate({decoder}, {}), "channel");
  EXPECT_REFUSED(simulate({nullptr}, {qsc(0.1)}), "null");
  EXPECT_REFUSED(simulate({decoder}, {qsc(0.1)}, {.frames = 0}), "frames");
  EXPECT_REFUSED(simulate({decoder}, {qsc(0.1)}, {.confidence = 95}), "confidence", "95");
  EXPECT_REFUSED(simulate({decoder}, {qsc(0.1)}, {.labels = {"a", "b"}}), "2 labels");
}

TEST(Channels, AreReadFromText) {
  const auto levels = [](std::string_view text) {
    std::vector<double> found;
    for (const ChannelPtr& channel : parse_channels(text)) found.push_back(channel->parameter());
    return found;
  };
  EXPECT_EQ(levels("bsc:0.05,1e-3"), (std::vector{0.05, 0.001}));
  EXPECT_EQ(levels("erasure:0.1:0.3:0.1"), (std::vector{0.1, 0.2, 0.3}));
  EXPECT_EQ(levels("awgn:0.3:-0.1:-0.1"), (std::vector{0.3, 0.2, 0.1, 0.0, -0.1}));
  EXPECT_EQ(levels("qsc:0.001:0.1:x10"), (std::vector{0.001, 0.01, 0.1}));
  EXPECT_REFUSED(parse_channels("bec:0.1"), "bec", "erasure");
  EXPECT_REFUSED(parse_channels("bsc"), "NAME:LEVEL");
  EXPECT_REFUSED(parse_channels("bsc:nan"), "number");
  EXPECT_REFUSED(parse_channels("bsc:2"), "probability");
  EXPECT_REFUSED(parse_channels("awgn:0:5:0"), "step");
  EXPECT_REFUSED(parse_channels("awgn:0:5:-1"), "step");
  EXPECT_REFUSED(parse_channels("bsc:0:0.1:x2"), "step");
}

TEST(SimulationReport, KeepsLabelsAsText) {
  const DecoderPtr decoder = make_decoder(hamming(3));
  const Simulation simulation =
      simulate({decoder, decoder}, {bsc(0), bsc(0.1), awgn(2)},
               {.frames = 100, .labels = {"=a,\"b\"", "<b>&\xff\x01\xc3\xa9"}}, {.threads = 1});
  EXPECT_EQ(simulation.points[2].bit_errors, simulation.points[3].bit_errors);
  EXPECT_NE(to_csv(simulation).find("\n\"'=a,\"\"b\"\"\",hamming,bsc,0,100,0,"), std::string::npos);
  const std::string svg = to_svg(simulation);
  EXPECT_NE(svg.find(">&#60;b&#62;&#38;&#65533;&#65533;\xc3\xa9<"), std::string::npos);
  EXPECT_EQ(svg.find("nan"), std::string::npos);
  EXPECT_EQ(svg.find("inf"), std::string::npos);
  EXPECT_NE(to_svg({}).find("no frames"), std::string::npos);
}

}  // namespace
}  // namespace fqcodes::test
