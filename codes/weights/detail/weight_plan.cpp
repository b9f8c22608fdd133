// A histogram counts scalar classes of non-zero words, in the smaller of the code and its dual.
#include <fqcodes/codes/weights/detail/weight_plan.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include <fqcodes/codes/weights/detail/block_counter.hpp>
#include <fqcodes/codes/weights/detail/macwilliams.hpp>
#include <fqcodes/fields/detail/checks.hpp>
#include <fqcodes/fields/detail/number_theory.hpp>

namespace fqcodes::detail {
namespace {

constexpr double unit_picoseconds = 4e9;
// Memory that is not worth asking the system about.
constexpr double small_unit_bytes = 1 << 20;

// (q^k - 1) / (q - 1), or nothing from 2^63 on.
std::optional<std::uint64_t> scalar_classes(Element q, std::size_t k) {
  Uint128 classes = 0;
  for (std::size_t i = 0; i < k; ++i) {
    classes = classes * q + 1;
    if (classes >> 63 != 0) return std::nullopt;
  }
  return static_cast<std::uint64_t>(classes);
}

BlockChoice default_blocks(const LinearCode& code) {
  const std::size_t k = std::min(code.dimension(), code.redundancy());
  return k == 0 ? BlockChoice{} : choose_blocks(code.field()->order(), code.length(), k);
}

std::shared_ptr<const BlockCounter> make_counter(const Matrix& redundancy, const BlockChoice& choice) {
  if (choice.method == BlockMethod::walsh) return walsh_counter(redundancy, choice.inner_rows);
  if (choice.method == BlockMethod::comparison) return comparison_counter(redundancy, choice.inner_rows);
  if (choice.method == BlockMethod::transform) return transform_counter(redundancy, choice.inner_rows);
  return line_counter(redundancy);
}

}  // namespace

WeightPlan::WeightPlan(const LinearCode& code, const Job& job) : WeightPlan(code, job, default_blocks(code)) {}

WeightPlan::WeightPlan(const LinearCode& code, const Job& job, const BlockChoice& choice)
    : q_(code.field()->order()), n_(code.length()), through_dual_(code.redundancy() < code.dimension()) {
  const std::size_t k = std::min(code.dimension(), code.redundancy());
  const std::optional<std::uint64_t> classes = scalar_classes(q_, k);
  if (!classes) {
    throw LimitReached(Limit::time,
                       fmt::format("the weight distribution is out of reach: the smaller of the code and its dual has "
                                   "{}^{} words; count only the light words instead",
                                   q_, k));
  }
  classes_ = *classes;

  const double fixed_bytes =
      choice.shared_bytes + distribution_bytes(q_, n_, static_cast<double>(through_dual_ ? code.dimension() : 0));
  const double thread_bytes = choice.unit_bytes + 8 * static_cast<double>(n_ + 1);
  job.require_memory(fixed_bytes + thread_bytes, "the weight distribution",
                     through_dual_ ? "that of the dual code is smaller" : "");
  if (k == 0) return;

  blocks_ = 1 + *scalar_classes(q_, k - choice.inner_rows);
  blocks_per_unit_ =
      std::max<std::uint64_t>(1, static_cast<std::uint64_t>(unit_picoseconds / choice.block_picoseconds));
  seconds_ = choice.seconds();
  if (units() > 1) {
    const std::optional<std::size_t> limit =
        thread_bytes < small_unit_bytes ? job.remaining_budget().memory_limit : job.memory_limit();
    const double room = limit ? (static_cast<double>(*limit) - fixed_bytes) / thread_bytes : job.threads();
    most_threads_ = static_cast<unsigned>(std::clamp<double>(room, 1, job.threads()));
  }
  // The dual is [-P^T | I], which has the weights of [I | P^T].
  const Matrix& redundancy = code.systematic_form().redundancy;
  counter_ = through_dual_ ? make_counter(transpose(redundancy), choice) : make_counter(redundancy, choice);
}

void WeightPlan::run(std::uint64_t unit, std::span<std::uint64_t> histogram) const {
  require_index(unit, units(), "unit");
  require_length(histogram.size(), histogram_size(), "the histogram");
  if (!counter_) return;
  std::uint64_t first = unit * blocks_per_unit_;
  const std::uint64_t end = std::min(blocks_, first + blocks_per_unit_);
  if (first == 0 && q_ > 2) {
    std::vector<std::uint64_t> all_multiples(histogram.size());
    counter_->add_blocks(first++, 1, all_multiples);
    for (std::size_t w = 1; w <= n_; ++w) histogram[w] += all_multiples[w] / (q_ - 1);
  }
  counter_->add_blocks(first, end - first, histogram);
  if (first == 0) --histogram[0];
}

std::vector<Integer> WeightPlan::finish(std::span<const std::uint64_t> histogram, Job& job) const {
  require_length(histogram.size(), histogram_size(), "the histogram");
  std::vector<Integer> counts(n_ + 1);
  Uint128 total = 0;
  for (std::size_t w = 0; w <= n_; ++w) {
    if (histogram[w] != 0) counts[w] = Integer(histogram[w]) * (q_ - 1);
    total += histogram[w];
  }
  if (total != classes_ || histogram[0] != 0) {
    throw InvalidInput(fmt::format("the units of the weight distribution counted {} words, but there are {}",
                                   static_cast<std::uint64_t>(total), classes_));
  }
  counts[0] = 1;
  if (!through_dual_) return counts;
  job.set_detail("MacWilliams transform");
  return dual_distribution(counts, q_, job);
}

}  // namespace fqcodes::detail
