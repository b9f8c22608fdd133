#include <fqcodes/codes/distance/detail/distance_steps.hpp>

#include <algorithm>
#include <bit>

#include <fqcodes/codes/jobs/detail/unit_length.hpp>

namespace fqcodes::detail {

std::vector<std::uint64_t> LevelStep::numbers() const {
  return {set,         spec.level,
          spec.most,   static_cast<std::uint64_t>(spec.method),
          spec.memory, std::bit_cast<std::uint64_t>(spec.agreement)};
}

LevelStep LevelStep::from_numbers(const Snapshot& state, const std::string& key) {
  const auto& numbers = state.list(key, 6);
  if (numbers[3] > static_cast<std::uint64_t>(DistanceMethod::collision))
    throw InvalidInput("a level has no such method");
  return {numbers[0],
          {numbers[1], numbers[2], static_cast<DistanceMethod>(numbers[3]), true, numbers[4],
           std::bit_cast<double>(numbers[5])}};
}

TrialStep::TrialStep(const LinearCode& code, std::size_t weight, std::size_t memory, std::uint64_t first,
                     std::uint64_t count, Job& job)
    : code_(code),
      weight_(weight),
      memory_(memory),
      first_(first),
      count_(count),
      job_(job),
      plan_(code, weight, memory),
      per_unit_(
          1 + static_cast<std::uint64_t>(unit_seconds(plan_.ns * 1e-9 * static_cast<double>(count)) * 1e9 / plan_.ns)),
      runners_(job.threads()) {
  // Each running trial has its own copy of P.
  const std::size_t bytes = code.dimension() * (code.redundancy() * code.field()->symbol_bits() / 8 + 32) + 65536;
  most_threads_ = static_cast<unsigned>(std::max<std::size_t>(1, memory_up_to(bytes * runners_.size(), job) / bytes));
}

TrialStep::TrialStep(const LinearCode& code, const Snapshot& state, const std::string& key, Job& job)
    : TrialStep(code, state.list(key, 4)[0], state.list(key, 4)[1], state.list(key, 4)[2], state.list(key, 4)[3], job) {
}

Stage TrialStep::stage() const {
  return {(count_ + per_unit_ - 1) / per_unit_, plan_.ns * 1e-9 * static_cast<double>(count_), per_unit_,
          most_threads_};
}

void TrialStep::run(std::uint64_t seed, std::uint64_t unit, unsigned worker, WordSink& sink) {
  std::unique_ptr<TrialRunner>& runner = runners_.at(worker);
  if (!runner) runner = std::make_unique<TrialRunner>(code_, plan_, job_);
  const std::uint64_t end = std::min(count_, (unit + 1) * per_unit_);
  for (std::uint64_t trial = unit * per_unit_; trial < end && sink.wanted() != 0 && !job_.should_stop(); ++trial) {
    runner->run(seed, first_ + trial, sink);
  }
}

}  // namespace fqcodes::detail
