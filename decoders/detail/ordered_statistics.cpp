#include <algorithm>

#include <fqcodes/decoders/detail/builtin.hpp>
#include <fqcodes/decoders/detail/costs.hpp>
#include <fqcodes/decoders/detail/reencoding.hpp>
#include <fqcodes/fields/detail/positions.hpp>

namespace fqcodes::detail {
namespace {

// Tries every error with few ones on the most reliable information set. Those ones alone bound its cost from below,
// which cuts the search short without changing its result.
class FlipSearch {
 public:
  FlipSearch(const Reencoding& view, std::vector<double> costs, std::size_t order, const Decoder::Poll& poll)
      : view_(view),
        costs_(std::move(costs)),
        errors_(view.rows.field(), order + 1, costs_.size()),
        best_(view.rows.field(), costs_.size()),
        poll_(poll) {
    errors_.row(0).assign(view.error.row());
  }

  const Cheapest& run() {
    visit(0, view_.pivots.size(), 0);
    return best_;
  }

 private:
  void visit(std::size_t flips, std::size_t rows_left, double flipped_cost) {
    if (++visited_ % 16384 == 0) poll_();
    const ConstRow error = errors_.row(flips);
    best_.offer(error, cost_of_ones(error, costs_, best_.cost()));
    if (flips + 1 == errors_.rows()) return;
    const auto next = errors_.row(flips + 1).words();
    for (std::size_t i = rows_left; i-- > 0;) {
      const double cost = flipped_cost + costs_[view_.pivots[i]];
      if (!best_.admits(cost)) return;
      const auto row = view_.rows.row(i).words();
      for (std::size_t w = 0; w < next.size(); ++w) next[w] = error.words()[w] ^ row[w];
      visit(flips + 1, i, cost);
    }
  }

  const Reencoding& view_;
  std::vector<double> costs_;
  Matrix errors_;
  Cheapest best_;
  const Decoder::Poll& poll_;
  std::uint64_t visited_ = 0;
};

class OrderedStatisticsDecoder final : public WordDecoder {
 public:
  OrderedStatisticsDecoder(const LinearCode& code, std::size_t order)
      : WordDecoder(code, "osd",
                    {.radius = std::min(order, known_radius(code)), .complete = order == code.dimension()}),
        order_(order) {}

  Estimate estimate_word(const Received& received, const Poll& poll) const override {
    if (received.erasures.empty() && code().contains(received.word)) return received.word;
    std::vector<double> costs = reliabilities(received);
    Positions order = position_range(0, costs.size());
    std::ranges::stable_sort(order, [&](std::size_t a, std::size_t b) { return costs[a] > costs[b]; });
    std::ranges::sort(costs, std::greater());
    const Reencoding view(code(), received.word, std::move(order), poll);
    const bool undetermined = !view.pivots.empty() && costs[view.pivots.back()] == 0;
    FlipSearch search(view, std::move(costs), order_, poll);
    const Cheapest& best = search.run();
    return {received.word - view.restore(best.word().row()), best.tied() || undetermined};
  }

 private:
  std::size_t order_;
};

}  // namespace

DecoderPtr ordered_statistics_decoder(const LinearCode& code, const DecoderOptions& options, const Budget& /*budget*/) {
  require_binary(code, "osd");
  return std::make_shared<OrderedStatisticsDecoder>(code, std::min(options.order, code.dimension()));
}

}  // namespace fqcodes::detail
