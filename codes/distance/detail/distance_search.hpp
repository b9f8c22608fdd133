#pragma once

#include <fqcodes/codes/distance/detail/distance_steps.hpp>
#include <fqcodes/codes/distance/detail/exhaustive_search.hpp>
#include <fqcodes/codes/distance/detail/lightest.hpp>
#include <fqcodes/codes/distance/detail/router.hpp>

namespace fqcodes::detail {

/// The search for the minimum distance of a non-zero code. Its stages are levels, random trials and weight counts.
///
/// Invariant: either the witness has minimum weight, or no word of minimum weight up to `wanted()` has a finished level
/// of a set as the weight of its message. What to do next follows from estimated times, never from the clock.
/// distance_search.cpp holds the state and the units, and distance_strategy.cpp chooses the stages.
class DistanceSearch final : public Computation {
 public:
  DistanceSearch(LinearCode code, const DistanceOptions& options, Job& job);
  /// For a process that only runs units.
  DistanceSearch(const Snapshot& problem, Job& job);

  /// What is proven so far.
  [[nodiscard]] DistanceBounds bounds() const;

  [[nodiscard]] Snapshot problem() const override;
  [[nodiscard]] Snapshot state() const override;
  void restore(const Snapshot& state) override;
  [[nodiscard]] std::optional<Stage> stage() override;
  void finish_stage() override;
  void restart_stage() override;
  [[nodiscard]] std::optional<Snapshot> run(std::uint64_t unit, unsigned worker) override;
  void merge(std::uint64_t unit, const Snapshot& outcome) override;
  [[nodiscard]] bool needs(std::uint64_t unit) const override;
  [[nodiscard]] Snapshot news() const override { return lightest_.news(); }
  void hear(const Snapshot& news) override { lightest_.hear(news); }
  void report(double stage_fraction) override;

 private:
  [[nodiscard]] bool settled() const;
  /// The greatest weight of a word that would change the answer.
  [[nodiscard]] std::size_t wanted() const;
  void look_for(std::size_t ceiling);
  void offer(const Vector& word);
  void raise_lower(std::size_t bound);
  void take_bound_of_cover();

  /// Each of these does some quick work, or sets up a step. The first returns false when the search is over.
  bool advance();
  void prepare();
  bool advance_at_random();
  void advance_exactly();
  bool seek_symmetry(double next_ns);
  bool begin_count();
  bool begin_trials(double ns);
  void begin_level(std::size_t set);

  LinearCode code_;
  DistanceMethod method_;
  std::optional<std::size_t> at_least_;
  std::uint64_t seed_;
  std::optional<std::uint64_t> most_trials_;
  Job& job_;

  // What is known.
  Lightest lightest_{code_};
  std::size_t lower_ = 1;
  std::size_t divisor_ = 1;
  std::optional<Cover> cover_;
  ExhaustiveSearch exhaustive_{code_, job_};
  DistanceMethod last_method_;

  // What has been spent and tried.
  double level_ns_ = 0;
  double trial_ns_ = 0;
  std::uint64_t trials_ = 0;
  bool sought_symmetry_ = false;
  bool can_count_ = true;

  // At most one of these is the current step.
  std::optional<LevelStep> level_;
  std::optional<TrialStep> trial_;
  Computation* count_ = nullptr;

  std::optional<Router> router_;
  double stage_ns_ = 0;
  // Estimates for the progress report: the work done since this process began, and what is left with this stage.
  double done_ns_ = 0;
  double left_ns_ = 0;
  std::optional<double> first_fraction_;
};

}  // namespace fqcodes::detail
