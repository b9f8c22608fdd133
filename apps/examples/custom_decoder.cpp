// A decoder of your own: Gallager's bit flipping. `estimate` is all that it has to supply. It then decodes batches,
// reports messages and errors, and runs in a simulation beside the library's decoders.
#include <algorithm>
#include <iostream>
#include <memory>
#include <vector>

#include <fqcodes/codes/families/families.hpp>
#include <fqcodes/decoders/make_decoder.hpp>
#include <fqcodes/decoders/simulation/simulate.hpp>

namespace fq = fqcodes;

class BitFlipping : public fq::Decoder {
 public:
  explicit BitFlipping(const fq::LinearCode& code) : Decoder(code) {}

  std::string name() const override { return "bit-flipping"; }

  fq::Estimate estimate(const fq::Received& received) const override {
    fq::Vector word = received.word;
    for (int round = 0; round < 20; ++round) {
      const fq::Vector syndrome = code().syndrome(word);
      if (syndrome.is_zero()) return word;
      std::vector<int> complaints(word.size());
      for (const std::size_t check : syndrome.support()) {
        for (const std::size_t bit : code().parity_check_matrix().row(check).support()) ++complaints[bit];
      }
      const auto worst = std::max_element(complaints.begin(), complaints.end()) - complaints.begin();
      word.set(worst, word[worst] ^ 1);
    }
    return {};
  }
};

int main() {
  const fq::LinearCode code = fq::regular_ldpc(96, 3, 6);
  const auto decoder = std::make_shared<BitFlipping>(code);

  fq::Vector message(code.field(), code.dimension());
  message.set(0, 1);
  fq::Vector word = code.encode(message);
  word.set(17, word[17] ^ 1);
  const fq::DecodeResult result = decoder->decode(word);
  if (result.message != message || result.error->support() != fq::Positions{17}) return 1;
  std::cout << "one flipped bit: " << to_string(result.status) << '\n';

  const fq::Simulation simulation =
      fq::simulate({decoder, fq::make_decoder(code, "bp")}, {fq::bsc(0.04)}, {.frames = 500});
  for (const fq::SimulationPoint& point : simulation.points) {
    std::cout << point.label << ": frame error rate " << point.fer << '\n';
  }
  const fq::SimulationPoint& flipping = simulation.points[0];
  const fq::SimulationPoint& propagation = simulation.points[1];
  return propagation.fer < flipping.fer && flipping.fer < 0.9 ? 0 : 1;
}
