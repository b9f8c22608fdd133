#include <fqcodes/codes/distance/detail/level_cost.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

#include <fqcodes/codes/distance/kernels/scan.hpp>

namespace fqcodes::detail {
namespace {

constexpr double never_ns = std::numeric_limits<double>::infinity();
constexpr double verify_ns = 350;
constexpr double sieve_nibble_ns = 0.0065;
constexpr double popcount_word_ns = 0.4;
constexpr double probe_ns = 1.7;
constexpr double table_ns = 2.3;
constexpr double sum_word_ns = 0.25;
constexpr double product_overhead_ns = 4000;
constexpr double mask_overhead_ns = 1500;
constexpr double level_overhead_ns = 5000;

double log_factorial(double n) {
  return n < 2 ? 0 : n * std::log(n) - n + std::log(2 * std::numbers::pi * n) / 2 + 1 / (12 * n);
}

}  // namespace

double log_binomial(double n, double k) {
  return k > n || k < 0 ? -never_ns : log_factorial(n) - log_factorial(k) - log_factorial(n - k);
}

double longest_list(std::size_t memory) { return std::clamp(static_cast<double>(memory) / 16, 64.0, 0x1p24); }

double Way::product_ns(double left, double right) const {
  const double lists = joins() ? masks * (mask_overhead_ns + probe_ns * left + table_ns * right) : 0;
  return product_overhead_ns + lists + masks * element_ns * (left + right) + passed * pair_ns * left * right;
}

double LevelCost::messages(std::size_t level) const {
  const auto w = static_cast<double>(level);
  return std::exp(log_binomial(static_cast<double>(k_), w) + (w - 1) * std::log(static_cast<double>(packing_.q - 1)));
}

double LevelCost::false_alarms(std::size_t symbols, std::size_t most) const {
  const double equal = 1 / std::min(16.0, std::pow(static_cast<double>(packing_.lanes.p), packing_.kept_digits()));
  const auto n = static_cast<double>(symbols);
  const auto t = static_cast<double>(most);
  if (t >= n * (1 - equal)) return 1;
  // The terms of the binomial tail fall at least geometrically.
  const double ratio = t * equal / ((n - t + 1) * (1 - equal));
  return std::min(1.0,
                  std::exp(log_binomial(n, t) + t * std::log(1 - equal) + (n - t) * std::log(equal)) / (1 - ratio));
}

std::size_t LevelCost::symbols_for(double alarms, std::size_t most, std::size_t available) const {
  std::size_t low = std::min(most, available);
  std::size_t high = std::min(available, 4 * most + 64);
  while (high - low > 1) {
    const std::size_t middle = (low + high) / 2;
    (false_alarms(middle, most) > alarms ? low : high) = middle;
  }
  return high;
}

void LevelCost::price_packing(Way& way) const {
  const auto words = static_cast<double>(way.signature.planes() * packing_.words_per_plane() + 1);
  const double entries = static_cast<double>(k_) * static_cast<double>(packing_.q - 1);
  const double symbol_ns = packing_.q == 2 ? 0.6 : 4.0 * packing_.degree * packing_.degree;
  way.setup_ns =
      way.masks * (500 + static_cast<double>(k_ + 10) * static_cast<double>(r_) * symbol_ns + 2 * entries * words);
  way.bytes = way.masks * (entries + Planes::slack) * words * 8;
}

std::size_t LevelCost::columns(const LevelSpec& spec, std::size_t focus) const {
  return focus == 0 ? r_ : spec.narrowed[focus - 1].columns.size();
}

Way LevelCost::scan_way(const LevelSpec& spec, std::size_t focus) const {
  const std::size_t most = spec.most - spec.elsewhere(focus);
  Way way;
  way.signature_focus = focus;
  way.signature = packing_.signature(symbols_for(sieve_nibble_ns / verify_ns, most, columns(spec, focus)));
  const auto nibbles = static_cast<double>(way.signature.nibbles);
  const bool sieved = way.signature.symbols() <= most_sieved_symbols;
  way.pair_ns = sieved ? sieve_nibble_ns * (nibbles + 2) : popcount_word_ns * nibbles / 16;
  way.pair_ns += verify_ns * false_alarms(std::min(columns(spec, focus), way.signature.symbols()), most);
  way.element_ns = 3 + 0.5 * nibbles;
  price_packing(way);
  return way;
}

Way LevelCost::masks_of(const LevelSpec& spec, std::size_t focus, std::size_t parts) const {
  Way way;
  way.mask_focus = focus;
  way.parts = shape_parts(columns(spec, focus), spec.most - spec.elsewhere(focus), parts, packing_.q);
  way.masks = way.passed = 0;
  const double log_agreement = std::log(std::max(spec.agreement, 1 / static_cast<double>(packing_.q)));
  for (const PartShape& part : way.parts) {
    const auto masks = static_cast<double>(part.count * part.masks());
    const double uneven = std::cosh(std::sqrt(part.mask_size_variance()) * log_agreement);
    way.masks += masks;
    way.mask_size += masks * part.mean_mask_size();
    way.passed += masks * std::min(1.0, uneven * std::exp(part.mean_mask_size() * log_agreement));
  }
  way.mask_size /= way.masks;
  return way;
}

Way LevelCost::with_signature(Way way, const LevelSpec& spec, std::size_t focus, bool long_signature) const {
  const std::size_t all = columns(spec, focus);
  const std::size_t most = spec.most - spec.elsewhere(focus);
  const std::size_t unmasked = all - std::min(all, static_cast<std::size_t>(way.mask_size));
  const std::size_t per_plane = 64 / packing_.symbol_bits;
  const std::size_t wanted = long_signature ? symbols_for(0.03 / verify_ns, most, unmasked) : 1;
  const std::size_t planes = std::max<std::size_t>(1, (wanted + per_plane - 1) / per_plane);
  way.signature_focus = focus;
  way.signature = packing_.signature(std::min(all, planes * per_plane));
  const double suspects = false_alarms(std::min(unmasked, per_plane), most);
  const double alarms = false_alarms(std::min(unmasked, planes * per_plane), most);
  way.pair_ns = popcount_word_ns + std::min(30 * suspects, 3.0 * static_cast<double>(planes)) + verify_ns * alarms;
  // However long the mask, a probe meets about one element of the table.
  const double strays = verify_ns * false_alarms(std::min(all, planes * per_plane), most);
  const auto words = static_cast<double>(planes * packing_.words_per_plane() + 1);
  way.element_ns = strays + sum_word_ns * words * (packing_.lanes.p == 2 ? 1 : 2);
  price_packing(way);
  return way;
}

std::vector<Way> LevelCost::ways(const LevelSpec& spec) const {
  std::vector<Way> ways;
  if (packing_.q > largest_packed_order) return ways;
  const auto keep = [&](Way way) {
    if (way.bytes <= std::max(static_cast<double>(spec.memory) / 2, 65536.0)) ways.push_back(std::move(way));
  };
  const std::size_t foci = spec.narrowed.size() + 1;
  Way scan = scan_way(spec, 0);
  for (std::size_t focus = 1; focus < foci; ++focus) {
    Way narrower = scan_way(spec, focus);
    if (narrower.pair_ns < scan.pair_ns) scan = std::move(narrower);
  }
  if (spec.method != DistanceMethod::collision) keep(scan);
  if (spec.method == DistanceMethod::enumerate) return ways;
  if (spec.method == DistanceMethod::automatic && level_ns(spec, scan) < 2e5) return ways;

  for (std::size_t focus = 0; focus < foci; ++focus) {
    const std::size_t total = spec.most - spec.elsewhere(focus) + 1;
    for (std::size_t parts = total; parts * largest_allowance >= total; parts -= std::max<std::size_t>(1, parts / 5)) {
      const Way masked = masks_of(spec, focus, parts);
      if (spec.method == DistanceMethod::automatic && masked.passed * popcount_word_ns > scan.pair_ns) continue;
      std::optional<Way> best;
      for (std::size_t option = 0; option < 2 * (focus + 1); ++option) {
        Way way = with_signature(masked, spec, option / 2, option % 2 != 0);
        if (!best || level_ns(spec, way) < level_ns(spec, *best)) best = std::move(way);
      }
      keep(std::move(*best));
    }
  }
  // One empty mask needs the least memory.
  if (ways.empty()) keep(scan);
  return ways;
}

double LevelCost::level_ns(const LevelSpec& spec, const Way& way) const {
  const double all = messages(spec.level);
  if (!(all < 1e200)) return never_ns;
  // The lists of the real products are as long in total as those of this many square ones.
  const double spread = std::pow(1 + 0.9 * static_cast<double>(spec.level), 2);
  const double products = std::max(std::min(spread, 1 + all / 1e5), 4 * all / std::pow(longest_list(spec.memory), 2));
  const double side = std::sqrt(all / products);
  return level_overhead_ns + way.setup_ns + products * way.product_ns(side, side);
}

double LevelCost::support_ns(const LevelSpec& spec) const {
  const auto solved = static_cast<double>(spec.level - 1);
  const double columns = std::min(static_cast<double>(r_), static_cast<double>(spec.most) + solved);
  const double symbol_ns = packing_.q <= 256 ? 0.5 : packing_.q <= largest_packed_order ? 3 : 30;
  const double row_ns = 40 + symbol_ns * static_cast<double>(r_);
  return 600 * static_cast<double>(spec.level) + 2 * row_ns * std::exp(log_binomial(columns, solved));
}

bool LevelCost::prefers_supports(const LevelSpec& spec, const std::vector<Way>& ways) const {
  if (!spec.lightest_only) return false;
  const double supports = std::exp(log_binomial(static_cast<double>(k_), static_cast<double>(spec.level)));
  // A method that was asked for by name is given up only when it is hopeless.
  const double handicap = spec.method == DistanceMethod::automatic ? 0 : 1e11;
  const double ns = supports * support_ns(spec) + handicap;
  return std::none_of(ways.begin(), ways.end(), [&](const Way& way) { return level_ns(spec, way) <= ns; });
}

double LevelCost::level_ns(const LevelSpec& spec) const {
  const std::vector<Way> found = ways(spec);
  if (prefers_supports(spec, found)) {
    return std::exp(log_binomial(static_cast<double>(k_), static_cast<double>(spec.level))) * support_ns(spec);
  }
  double least = never_ns;
  for (const Way& way : found) least = std::min(least, level_ns(spec, way));
  return least;
}

}  // namespace fqcodes::detail
