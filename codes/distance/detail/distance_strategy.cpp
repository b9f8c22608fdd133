// What a search for the minimum distance does next.
#include <algorithm>
#include <cmath>
#include <limits>

#include <fqcodes/codes/distance/detail/distance_search.hpp>
#include <fqcodes/codes/distance/detail/divisor.hpp>
#include <fqcodes/codes/distance/detail/short_binary.hpp>
#include <fqcodes/codes/structure.hpp>
#include <fqcodes/codes/weights/detail/weight_cost.hpp>

namespace fqcodes::detail {
namespace {

// The sets are chosen for the bound that this multiple of the work so far would reach. The early choices, made under a
// poor upper bound, then waste little.
constexpr double horizon_factor = 30;
constexpr double least_horizon_ns = 1e5;
// Random trials get this share of the estimated proof, but never more than the levels get.
constexpr double trial_share = 0.03;
// A weight count gives nothing until it ends, so it waits until cheaper work has made the upper bound trustworthy.
constexpr double count_patience = 10;
constexpr std::size_t trial_memory = std::size_t{16} << 20;

}  // namespace

bool DistanceSearch::advance() {
  if (settled()) return false;
  if (!cover_) {
    prepare();
  } else if (method_ == DistanceMethod::random) {
    return advance_at_random();
  } else {
    advance_exactly();
  }
  return true;
}

void DistanceSearch::prepare() {
  if (method_ == DistanceMethod::automatic) {
    if (const std::optional<Vector> word = lightest_of_short_binary(code_.systematic_form())) {
      offer(*word);
      return raise_lower(word->weight());
    }
  }
  divisor_ = weight_divisor(code_.systematic_form(), job_);
  // A word of weight 1 would be a row of every systematic matrix.
  raise_lower(2);
  Orbits orbits(code_.length());
  for (const Positions& symmetry : code_.structure().symmetries) orbits.join(symmetry);
  cover_.emplace(code_, std::move(orbits));
}

bool DistanceSearch::advance_at_random() {
  const std::uint64_t left = most_trials_ ? *most_trials_ - std::min(*most_trials_, trials_) : ~std::uint64_t{0};
  if (left == 0) return false;
  // Batches double, so that each is planned for a recent upper bound.
  const std::size_t memory = memory_up_to(trial_memory, job_);
  trial_.emplace(code_, wanted(), memory, trials_, std::min(left, std::max<std::uint64_t>(trials_, 4)), job_);
  left_ns_ = most_trials_ ? TrialPlan(code_, wanted(), memory).ns * static_cast<double>(left) : 1e20;
  look_for(wanted());
  return true;
}

void DistanceSearch::advance_exactly() {
  const bool d_known = exhaustive_.distance().has_value();
  if (exhaustive_.narrowing() || (method_ == DistanceMethod::exhaustive && !d_known)) {
    begin_count();
    return;
  }
  if (!router_ || router_->wanted() != wanted()) {
    const bool forced = method_ == DistanceMethod::enumerate || method_ == DistanceMethod::collision;
    router_.emplace(code_, wanted(), forced ? method_ : DistanceMethod::automatic, true, job_);
  }
  const double spent_ns = level_ns_ + trial_ns_;
  const double horizon_ns = std::max(least_horizon_ns, horizon_factor * spent_ns);
  const Route whole = router_->beyond(*cover_, wanted());
  const Route route =
      whole.ns <= horizon_ns ? whole : router_->within(*cover_, std::min(cover_->bound(), wanted()), horizon_ns);
  const bool grows = route.sets > cover_->sets().size();
  const std::size_t set = grows ? 0 : Router::next_set(*cover_, route);
  const std::size_t level = grows ? 1 : cover_->sets()[set].level + 1;
  if (level > std::min(wanted(), code_.dimension())) throw Error("the search for d has contradicted itself");
  const double next_ns = router_->level_ns(level);

  const bool may_count =
      can_count_ && (d_known ? code_.dimension() <= code_.redundancy() : method_ == DistanceMethod::automatic);
  const double count_ns =
      may_count ? weight_distribution_seconds(code_) * 1e9 + 2e4 : std::numeric_limits<double>::infinity();
  left_ns_ = std::min(whole.ns, count_ns);
  if (seek_symmetry(next_ns)) return;
  if (count_ns < whole.ns && count_ns <= (d_known ? 1 : count_patience) * (spent_ns + next_ns) && begin_count()) return;
  if (begin_trials(std::min(d_known ? left_ns_ : trial_share * left_ns_, level_ns_ + next_ns) - trial_ns_)) return;
  if (grows) return cover_->grow(route.sets, job_);
  begin_level(set);
}

bool DistanceSearch::seek_symmetry(double next_ns) {
  const double ns = join_shifts_ns(code_);
  if (sought_symmetry_ || left_ns_ < 5 * ns || level_ns_ + trial_ns_ + next_ns < ns) return false;
  Orbits orbits = cover_->orbits();
  join_shifts(orbits, code_, job_);
  sought_symmetry_ = true;
  if (orbits.count() == cover_->orbits().count()) return false;
  cover_.emplace(code_, std::move(orbits));
  return true;
}

bool DistanceSearch::begin_count() {
  try {
    count_ = exhaustive_.count();
  } catch (const LimitReached& stop) {
    if (stop.limit() != Limit::memory || method_ == DistanceMethod::exhaustive || exhaustive_.narrowing()) throw;
    can_count_ = false;
    return false;
  }
  if (count_ == nullptr) offer(*exhaustive_.witness());
  left_ns_ = 0;
  return true;
}

bool DistanceSearch::begin_trials(double ns) {
  if (!(ns > 1e4)) return false;
  const std::size_t memory = memory_up_to(trial_memory, job_);
  const double one_ns = TrialPlan(code_, wanted(), memory).ns;
  // Small batches are put off, so that planning stays a small part of the time.
  if (ns < std::max(one_ns, trial_ns_ / 4)) return false;
  const double count = std::min(ns, std::max(trial_ns_, 2 * one_ns)) / one_ns;
  trial_.emplace(code_, wanted(), memory, trials_, static_cast<std::uint64_t>(std::clamp(count, 1.0, 1e15)), job_);
  look_for(wanted());
  return true;
}

void DistanceSearch::begin_level(std::size_t set) {
  const Cover::Set& chosen = cover_->sets()[set];
  if (chosen.level > 0) {
    level_ = {set, tune_level(router_->spec(chosen.level + 1), *chosen.form, job_)};
    return look_for(wanted());
  }
  for (std::size_t j = set; j < cover_->sets().size() && !settled(); ++j) {
    if (cover_->sets()[j].level > 0) continue;
    look_for(code_.length());
    Lightest::Sink sink(lightest_, 0);
    try_rows(*cover_->sets()[j].form, sink, job_);
    if (settled()) return;
    cover_->raise_level(j);
    level_ns_ += std::round(router_->level_ns(1));
  }
  take_bound_of_cover();
}

}  // namespace fqcodes::detail
