#pragma once

#include <string>

#include <fqcodes/decoders/simulation/simulate.hpp>

namespace fqcodes {

/// A header line, and one line for each point.
[[nodiscard]] std::string to_csv(const Simulation& simulation);

/// An SVG picture of the frame and bit error rates, on a logarithmic scale, with intervals and closed forms.
[[nodiscard]] std::string to_svg(const Simulation& simulation);

}  // namespace fqcodes
