#include <fqcodes/decoders/detail/costs.hpp>

#include <bit>
#include <utility>

namespace fqcodes::detail {

std::vector<double> reliabilities(const Received& received) {
  constexpr double certain = 1e100;
  std::vector<double> costs(received.word.size(), 1);
  double outweighing = 1;
  for (std::size_t i = 0; i < received.llrs.size(); ++i) {
    costs[i] = std::abs(received.llrs[i]);
    if (costs[i] < certain) outweighing += 2 * costs[i];
  }
  for (double& cost : costs) cost = cost < certain ? cost : outweighing;
  for (const std::size_t position : received.erasures) costs[position] = 0;
  return costs;
}

std::vector<double> signed_reliabilities(const Received& received) {
  std::vector<double> values = reliabilities(received);
  const ConstRow word = received.word.row();
  for (std::size_t i = 0; i < values.size(); ++i) values[i] = word[i] != 0 ? -values[i] : values[i];
  return values;
}

double cost_of_ones(ConstRow row, const std::vector<double>& costs, double bound) {
  const double clearly_above = bound * (1 + 1e-9);
  const auto words = row.words();
  double sum = 0;
  for (std::size_t i = 0; i < words.size(); ++i) {
    for (std::uint64_t ones = words[i]; ones != 0; ones &= ones - 1) {
      sum += costs[64 * i + std::countr_zero(ones)];
      if (sum > clearly_above) return sum;
    }
  }
  return sum;
}

void Cheapest::offer(ConstRow word, double cost) {
  if (same_cost(cost, cost_)) {
    tied_ = tied_ || word != std::as_const(word_).row();
  } else if (cost < cost_) {
    word_.row().assign(word);
    cost_ = cost;
    tied_ = false;
  }
}

}  // namespace fqcodes::detail
