#include <fqcodes/decoders/simulation/closed_forms.hpp>

#include <algorithm>
#include <cmath>

#include <fqcodes/codes/cosets/covering_radius.hpp>
#include <fqcodes/codes/detail/sizes.hpp>
#include <fqcodes/codes/weights/weight_distribution.hpp>
#include <fqcodes/decoders/simulation/channel.hpp>
#include <fqcodes/decoders/simulation/detail/pattern_counts.hpp>
#include <fqcodes/decoders/simulation/detail/statistics.hpp>

namespace fqcodes {
namespace detail {
namespace {

double logarithm_of(const Integer& count) {
  if (count == 0) return -HUGE_VAL;
  const auto dropped = std::max<std::size_t>(boost::multiprecision::msb(count), 62) - 62;
  const Integer top = count >> dropped;
  return std::log(static_cast<double>(top.convert_to<std::uint64_t>())) + static_cast<double>(dropped) * std::log(2.0);
}

}  // namespace

double PatternCounts::probability(double p) const {
  const double log_wrong = std::log(p / static_cast<double>(q - 1));
  const double log_right = std::log1p(-p);
  double sum = binomial_tail(length, log_counts.size() - 1, p);
  for (std::size_t w = 0; w < log_counts.size(); ++w) {
    sum += std::exp(log_counts[w] + (w > 0 ? static_cast<double>(w) * log_wrong : 0) +
                    (w < length ? static_cast<double>(length - w) * log_right : 0));
  }
  return std::min(sum, 1.0);
}

PatternCounts patterns_heavier_than(const LinearCode& code, std::size_t radius) {
  return {code.length(), code.field()->order(), std::vector(std::min(radius, code.length()) + 1, -HUGE_VAL)};
}

PatternCounts patterns_that_lead_no_coset(const LinearCode& code, const Budget& budget) {
  PatternCounts patterns{code.length(), code.field()->order(), {}};
  const std::vector<std::uint64_t> leaders = leader_weights(code, budget);
  const std::vector<Integer> words = sphere_sizes(code, leaders.size() - 1);
  for (std::size_t w = 0; w < leaders.size(); ++w) patterns.log_counts.push_back(logarithm_of(words[w] - leaders[w]));
  return patterns;
}

PatternCounts patterns_that_are_codewords(const LinearCode& code, const Budget& budget) {
  PatternCounts patterns{code.length(), code.field()->order(), {}};
  for (const Integer& count : weight_distribution(code, budget)) patterns.log_counts.push_back(logarithm_of(count));
  patterns.log_counts[0] = -HUGE_VAL;
  return patterns;
}

}  // namespace detail

double coset_leader_error_rate(const LinearCode& code, double p, const Budget& budget) {
  const ChannelPtr channel = qsc(p);
  return detail::patterns_that_lead_no_coset(code, budget).probability(channel->parameter());
}

double undetected_error_probability(const LinearCode& code, double p, const Budget& budget) {
  const ChannelPtr channel = qsc(p);
  return detail::patterns_that_are_codewords(code, budget).probability(channel->parameter());
}

}  // namespace fqcodes
