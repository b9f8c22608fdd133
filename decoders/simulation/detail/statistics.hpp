#pragma once

#include <cstddef>

#include <fqcodes/decoders/simulation/simulate.hpp>

namespace fqcodes::detail {

/// The Clopper-Pearson interval for a proportion. The counts need not be whole.
[[nodiscard]] Interval proportion_interval(double events, double trials, double confidence);

/// The chance of more than `most` events in n trials of probability p.
[[nodiscard]] double binomial_tail(std::size_t n, std::size_t most, double p);

}  // namespace fqcodes::detail
