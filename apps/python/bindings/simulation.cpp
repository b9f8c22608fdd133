#include <fqcodes/decoders/simulation/closed_forms.hpp>
#include <fqcodes/decoders/simulation/report.hpp>
#include <fqcodes/fields/detail/rows.hpp>

#include "python/bindings/support.hpp"

namespace fqcodes::python {
namespace {

// `transmitter` takes a code, an array of codewords and a seed, and returns a ReceivedBatch.
class PythonChannel final : public Channel {
 public:
  PythonChannel(std::string name, double parameter, bool soft, nb::handle transmitter)
      : Channel(std::move(name), parameter), soft_(soft), transmitter_(transmitter) {}

  [[nodiscard]] Received transmit(const LinearCode& code, const Vector& codeword, Noise& noise) const override {
    return transmit_batch(code, detail::as_row(codeword), noise).at(0);
  }

  [[nodiscard]] ReceivedBatch transmit_batch(const LinearCode& code, const Matrix& codewords,
                                             Noise& noise) const override {
    const nb::gil_scoped_acquire gil;
    return nb::cast<const ReceivedBatch&>((*transmitter_)(LinearCode(code), to_array(codewords), noise.bits()));
  }

  [[nodiscard]] bool soft() const override { return soft_; }

 private:
  bool soft_;
  Shared transmitter_;
};

nb::tuple point_fields(const SimulationPoint& p) {
  const auto pair = [](Interval interval) { return nb::make_tuple(interval.lower, interval.upper); };
  return nb::make_tuple(p.label, p.decoder, p.channel, p.parameter, p.frames, p.frame_errors, p.failures,
                        p.miscorrections, p.undetected_errors, p.bits, p.bit_errors, p.fer, p.ber, p.uer,
                        pair(p.fer_interval), pair(p.ber_interval), pair(p.uer_interval), p.exact_fer, p.exact_uer);
}

nb::tuple run_simulation(const std::vector<DecoderPtr>& decoders, const std::vector<ChannelPtr>& channels,
                         const nb::dict& given, const Budget& budget) {
  SimulationOptions options;
  options.frames = nb::cast<std::optional<std::uint64_t>>(given["frames"]);
  options.errors = nb::cast<std::optional<std::uint64_t>>(given["errors"]);
  options.seed = nb::cast<std::uint64_t>(given["seed"]);
  options.confidence = nb::cast<double>(given["confidence"]);
  options.labels = nb::cast<std::vector<std::string>>(given["labels"]);
  const Simulation simulation = unlocked([&] { return simulate(decoders, channels, options, budget); });
  nb::list points;
  for (const SimulationPoint& point : simulation.points) points.append(point_fields(point));
  return nb::make_tuple(points, limit_name(simulation.stopped_by), to_csv(simulation), to_svg(simulation));
}

}  // namespace

void bind_simulation(nb::module_& module) {
  using C = const ChannelPtr&;
  nb::class_<ChannelPtr>(module, "Channel")
      .def("name", [](C channel) { return channel->name(); })
      .def("parameter", [](C channel) { return channel->parameter(); })
      .def("soft", [](C channel) { return channel->soft(); })
      .def(
          "transmit",
          [](C channel, const LinearCode& code, const Matrix& codewords, std::uint64_t seed) {
            Noise noise(seed);
            return channel->transmit_batch(code, codewords, noise);
          },
          without_gil);

  module.def("python_channel",
             [](const std::string& name, double parameter, bool soft, nb::handle transmitter) -> ChannelPtr {
               return std::make_shared<PythonChannel>(name, parameter, soft, transmitter);
             });
  module.def("bsc", &bsc);
  module.def("qsc", &qsc);
  module.def("erasure", &erasure);
  module.def("awgn", &awgn);
  module.def("parse_channels", [](const std::string& text) { return parse_channels(text); });
  module.def("simulate", &run_simulation);
  module.def("coset_leader_error_rate", &coset_leader_error_rate, without_gil);
  module.def("undetected_error_probability", &undetected_error_probability, without_gil);
}

}  // namespace fqcodes::python
