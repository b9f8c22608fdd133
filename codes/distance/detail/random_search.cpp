#include <fqcodes/codes/distance/detail/random_search.hpp>

#include <algorithm>
#include <cmath>

#include <fqcodes/codes/distance/detail/information_set.hpp>
#include <fqcodes/codes/distance/detail/level_cost.hpp>
#include <fqcodes/fields/detail/random.hpp>

namespace fqcodes::detail {
namespace {

constexpr double longest_trial_list = 1 << 20;

Product halves(std::size_t k, std::size_t weight) {
  const auto middle = static_cast<std::uint32_t>(k / 2);
  const auto low = static_cast<std::uint32_t>(weight / 2);
  return {{{middle, static_cast<std::uint32_t>(k), static_cast<std::uint32_t>(weight) - low, false}},
          {{0, middle, low, true}}};
}

}  // namespace

TrialPlan::TrialPlan(const LinearCode& code, std::size_t weight, std::size_t memory) : ns(new_set_ns(code) + 5000) {
  const LevelCost cost(*code.field(), code.dimension(), code.redundancy());
  const Packing& packing = cost.packing();
  const auto q = static_cast<double>(packing.q);
  const auto k = static_cast<double>(code.dimension());
  const auto r = static_cast<double>(code.redundancy());
  const auto w = static_cast<double>(weight);
  const double set_ns = ns;
  // The logarithm of the chance of success for each nanosecond, up to a constant.
  double best = std::log(k) + log_binomial(r, w - 1) - std::log(set_ns);

  for (std::size_t terms = 1; 2 * terms <= std::min(weight, code.dimension()) && packing.q <= largest_packed_order;
       ++terms) {
    const Product product = halves(code.dimension(), 2 * terms);
    const double left = message_count(product.left, packing.q);
    const double right = message_count(product.right, packing.q);
    if (left > std::min(longest_trial_list, longest_list(memory))) break;
    const double most = w - 2 * static_cast<double>(terms);
    const double size = std::min(std::round(std::log(right) / std::log(q)), r - most);
    if (size < 0) continue;

    const double symbols = std::min(64.0 / packing.symbol_bits, r - size);
    const double mean = most * symbols / std::max(1.0, r - size);
    auto limit = static_cast<std::size_t>(symbols == r - size ? most : std::min(most, mean + std::sqrt(mean) + 1));
    const auto alarms = [&] { return cost.false_alarms(static_cast<std::size_t>(symbols), limit); };
    while (symbols < r - size && limit > 0 && alarms() > 0.005) --limit;

    const double packing_ns = k * (packing.q == 2 ? 0.6 * r : 4 * r * packing.degree * packing.degree + 6 * q);
    const double pairs = left * std::max(1.0, right / std::pow(q, size));
    const double mask_ns =
        3000 * static_cast<double>(terms) + 20 * r + packing_ns + 3 * (left + right) + pairs * (0.25 + 350 * alarms());
    const double log_avoided = log_binomial(r - size, most) - log_binomial(r, most);
    const double count = std::clamp(std::round(std::min(2 * set_ns / mask_ns, std::exp(-log_avoided))), 1.0, 32.0);
    const double total_ns = set_ns + count * mask_ns;
    const double score = 2 * log_binomial(std::floor(k / 2), static_cast<double>(terms)) + log_binomial(r, most) +
                         std::min(0.0, log_avoided + std::log(count)) - std::log(total_ns);
    if (score <= best) continue;
    best = score;
    half = terms;
    masks = static_cast<std::size_t>(count);
    mask_size = static_cast<std::size_t>(size);
    filter = limit;
    ns = total_ns;
  }
}

TrialRunner::TrialRunner(const LinearCode& code, const TrialPlan& plan, Job& job)
    : code_(code), plan_(plan), job_(job), packing_(*code.field()) {
  for (std::size_t weight = 2; weight <= 2 * plan.half; ++weight) {
    const Product product = halves(code.dimension(), weight);
    const unsigned digits =
        PairJoin::part_digits(packing_, message_count(product.right, packing_.q), static_cast<double>(plan.mask_size));
    joins_.emplace_back(PairJoin(product, packing_, digits), std::llround(std::pow(packing_.lanes.p, digits)));
  }
}

void TrialRunner::run(std::uint64_t seed, std::uint64_t trial, WordSink& sink) {
  Random random(seed, trial);
  SystematicForm form = code_.systematic_form();
  prefer_positions(form, random.permutation(code_.length()), job_);
  try_rows(form, sink, job_);
  if (joins_.empty()) return;
  for (std::size_t i = form.information.size(); i > 1; --i) {
    const std::size_t other = random.below(i);
    form.redundancy.swap_rows(i - 1, other);
    std::swap(form.information[i - 1], form.information[other]);
  }

  const SignatureShape signature = packing_.signature(64 / packing_.symbol_bits);
  for (std::size_t round = 0; round < plan_.masks; ++round) {
    Positions weighed = random.permutation(form.checks.size());
    const Positions mask(weighed.end() - static_cast<std::ptrdiff_t>(plan_.mask_size), weighed.end());
    weighed.resize(std::min(weighed.size(), signature.symbols()));
    const PackedRows rows(form.redundancy, packing_, signature, weighed, &mask);
    for (std::size_t i = 0; i < joins_.size(); ++i) {
      Verifier verifier(form, i + 2, sink, job_);
      if (verifier.check_limit() < 0) break;
      auto& [join, parts] = joins_[i];
      join.load(rows);
      // A lighter message leaves room for more checks.
      verifier.cap_filter(plan_.filter + std::min<std::size_t>(2, joins_.size() - 1 - i));
      for (std::uint64_t part = 0; part < parts; ++part) join.run(part, verifier, space_);
    }
  }
}

}  // namespace fqcodes::detail
