#include <fqcodes/codes/distance/detail/distance_search.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include <fqcodes/codes/detail/stored_code.hpp>
#include <fqcodes/codes/distance/detail/narrowing.hpp>
#include <fqcodes/codes/structure.hpp>

namespace fqcodes::detail {
namespace {

constexpr std::uint64_t default_trials = 1000;

std::uint64_t whole_ns(double ns) { return static_cast<std::uint64_t>(std::min(ns, 1e19)); }

DistanceOptions stored_options(const Snapshot& problem) {
  DistanceOptions options{.method = parse_distance_method(problem.text("method")), .seed = problem.number("seed")};
  if (problem.has("at_least")) options.at_least = problem.number("at_least");
  return options;
}

}  // namespace

DistanceSearch::DistanceSearch(LinearCode code, const DistanceOptions& options, Job& job)
    : code_(std::move(code)),
      method_(options.method),
      at_least_(options.at_least),
      seed_(options.seed),
      most_trials_(options.trials),
      job_(job),
      last_method_(method_ == DistanceMethod::automatic ? DistanceMethod::enumerate : method_) {
  if (method_ == DistanceMethod::random && !most_trials_ && !job.remaining_budget().time_limit)
    most_trials_ = default_trials;
  if (at_least_) at_least_ = std::clamp<std::size_t>(*at_least_, 1, code_.length() + 1);
  // However soon the search is stopped, there is a witness.
  look_for(code_.length());
  Lightest::Sink sink(lightest_, 0);
  try_rows(code_.systematic_form(), sink, job_);
  if (code_.structure().light_word) offer(*code_.structure().light_word);
  raise_lower(code_.structure().distance_lower);
}

DistanceSearch::DistanceSearch(const Snapshot& problem, Job& job)
    : DistanceSearch(stored_code(problem), stored_options(problem), job) {}

DistanceBounds DistanceSearch::bounds() const {
  const std::size_t upper = lightest_.weight();
  return {std::min(lower_, upper), upper, lightest_.word(), last_method_, std::nullopt};
}

bool DistanceSearch::settled() const {
  const std::size_t upper = lightest_.weight();
  return upper <= lower_ || (at_least_ && (upper < *at_least_ || lower_ >= *at_least_));
}

std::size_t DistanceSearch::wanted() const {
  const std::size_t below = std::min(lightest_.weight(), at_least_.value_or(code_.length() + 1));
  return std::min(below - 1, exhaustive_.distance().value_or(below)) / divisor_ * divisor_;
}

void DistanceSearch::look_for(std::size_t ceiling) {
  lightest_.begin_stage(std::min(std::max(lower_, at_least_.value_or(1) - 1), lightest_.weight() - 1), ceiling,
                        divisor_);
}

void DistanceSearch::offer(const Vector& word) {
  lightest_.begin_stage(0, code_.length(), 1);
  lightest_.offer(word, 0);
}

void DistanceSearch::raise_lower(std::size_t bound) {
  lower_ = (std::max(lower_, bound) + divisor_ - 1) / divisor_ * divisor_;
}

// The levels passed over the words that were not wanted, so they prove nothing beyond those.
void DistanceSearch::take_bound_of_cover() { raise_lower(std::min(cover_->bound(), wanted() + 1)); }

Snapshot DistanceSearch::problem() const {
  Snapshot problem{.numbers = {{"seed", {seed_}}}, .texts = {{"task", "distance"}, {"method", to_string(method_)}}};
  if (at_least_) problem.numbers["at_least"] = {*at_least_};
  problem.texts["plan"] = fmt::format("method {}, seed {}{}", to_string(method_), seed_,
                                      at_least_ ? fmt::format(", at least {}", *at_least_) : "");
  store_code(problem, code_);
  return problem;
}

Snapshot DistanceSearch::state() const {
  Snapshot state{.numbers = {{"lower", {lower_}},
                             {"divisor", {divisor_}},
                             {"trials", {trials_}},
                             {"estimates", {whole_ns(level_ns_), whole_ns(trial_ns_), whole_ns(left_ns_)}},
                             {"sought_symmetry", {sought_symmetry_ ? 1U : 0U}}},
                 .texts = {{"method", to_string(last_method_)}}};
  state.nest("witness.", lightest_.state());
  state.nest("exhaustive.", exhaustive_.state());
  if (cover_) state.nest("cover.", cover_->state());
  if (level_) state.numbers["level_step"] = level_->numbers();
  if (trial_) state.numbers["trial_step"] = trial_->numbers();
  return state;
}

void DistanceSearch::restore(const Snapshot& state) {
  lower_ = state.number("lower");
  divisor_ = std::max<std::uint64_t>(1, state.number("divisor"));
  trials_ = state.number("trials");
  const auto& estimates = state.list("estimates", 3);
  level_ns_ = static_cast<double>(estimates[0]);
  trial_ns_ = static_cast<double>(estimates[1]);
  left_ns_ = static_cast<double>(estimates[2]);
  sought_symmetry_ = state.number("sought_symmetry") != 0;
  last_method_ = parse_distance_method(state.text("method"));
  if (!state.has("witness.support")) throw InvalidInput("there is no witness");
  lightest_.restore(state.part("witness."));
  exhaustive_.restore(state.part("exhaustive."));
  count_ = state.has("exhaustive.count.counts") ? exhaustive_.count() : nullptr;
  if (state.has("cover.levels")) {
    if (!cover_) cover_.emplace(code_, Orbits(code_.length()));
    cover_->restore(state.part("cover."), job_);
  }
  level_.reset();
  trial_.reset();
  if (state.has("trial_step")) trial_.emplace(code_, state, "trial_step", job_);
  if (!state.has("level_step")) return;
  LevelStep step = LevelStep::from_numbers(state, "level_step");
  if (!cover_ || step.set >= cover_->sets().size() || step.spec.level != cover_->sets()[step.set].level + 1 ||
      step.spec.level > code_.dimension()) {
    throw InvalidInput("the current level does not follow from the finished ones");
  }
  // Under a lower limit the level is planned anew, and its fingerprint then differs.
  step.spec.memory = memory_up_to(step.spec.memory, job_);
  level_ = std::move(step);
}

std::optional<Stage> DistanceSearch::stage() {
  while (!level_ && !trial_ && count_ == nullptr) {
    if (!advance()) return std::nullopt;
  }
  if (level_ && !level_->search) {
    level_->spec.narrowed = narrow_checks(*cover_, level_->set, level_->spec);
    level_->search = std::make_unique<LevelSearch>(cover_->sets()[level_->set].form, level_->spec, job_);
    if (method_ == DistanceMethod::automatic && !exhaustive_.distance()) last_method_ = level_->search->method();
  }
  const Stage stage = level_   ? level_->search->plan().stage
                      : trial_ ? trial_->stage()
                               : count_->stage().value_or(Stage{});
  stage_ns_ = std::round(stage.seconds * 1e9);
  first_fraction_.reset();
  job_.set_detail(fmt::format("{} <= d <= {}", lower_, lightest_.weight()));
  return stage;
}

void DistanceSearch::finish_stage() {
  done_ns_ += stage_ns_ * (1 - first_fraction_.value_or(0));
  if (level_) {
    const std::size_t set = level_->set;
    level_.reset();
    level_ns_ += stage_ns_;
    // A level that found what was asked for has skipped its later units.
    if (settled()) return;
    cover_->raise_level(set);
    take_bound_of_cover();
  } else if (trial_) {
    trial_ns_ += stage_ns_;
    trials_ += trial_->count();
    trial_.reset();
  } else {
    count_->finish_stage();
    exhaustive_.finish_count();
    count_ = nullptr;
    last_method_ = DistanceMethod::exhaustive;
    raise_lower(*exhaustive_.distance());
    if (const std::optional<Vector> word = exhaustive_.witness()) offer(*word);
  }
}

void DistanceSearch::restart_stage() {
  if (count_ != nullptr) count_->restart_stage();
}

std::optional<Snapshot> DistanceSearch::run(std::uint64_t unit, unsigned worker) {
  if (count_ != nullptr) return count_->run(unit, worker);
  Lightest::Sink sink(lightest_, unit);
  if (level_) {
    level_->search->run(unit, worker, sink);
  } else {
    trial_->run(seed_, unit, worker, sink);
  }
  return job_.stopped_by() ? std::nullopt : std::optional(sink.outcome());
}

void DistanceSearch::merge(std::uint64_t unit, const Snapshot& outcome) {
  if (count_ != nullptr) return count_->merge(unit, outcome);
  if (outcome.numbers.empty()) return;
  lightest_.merge(unit, outcome);
  job_.set_detail(fmt::format("{} <= d <= {}", lower_, lightest_.weight()));
}

bool DistanceSearch::needs(std::uint64_t unit) const { return count_ != nullptr || lightest_.wanted(unit) != 0; }

void DistanceSearch::report(double stage_fraction) {
  // A resumed stage starts part of the way through, and that part took none of this call's time.
  if (!first_fraction_) first_fraction_ = done_ns_ == 0 ? stage_fraction : 0;
  const double done = done_ns_ + stage_ns_ * (stage_fraction - *first_fraction_);
  const double left = std::max(left_ns_, stage_ns_) - stage_ns_ * stage_fraction;
  job_.set_fraction(done > 0 && left < 1e19 ? done / (done + left) : 0);
}

}  // namespace fqcodes::detail
