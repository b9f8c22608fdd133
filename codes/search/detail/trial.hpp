#pragma once

#include <atomic>
#include <cstdint>
#include <limits>
#include <mutex>
#include <optional>

#include <fqcodes/codes/jobs/detail/job.hpp>
#include <fqcodes/codes/search/detail/goal.hpp>

namespace fqcodes::detail {

/// An [n, k] code with proven bounds on its distance.
struct Find {
  LinearCode code;
  std::size_t lower;
  std::size_t upper;
};

/// What the units of one search share. None of it affects which unit succeeds first, or with which code.
class Standings {
 public:
  static constexpr std::uint64_t no_unit = std::numeric_limits<std::uint64_t>::max();

  /// The greatest distance that some candidate is proven to reach.
  [[nodiscard]] std::size_t record() const { return record_.load(std::memory_order_relaxed); }
  /// The lowest unit known to have succeeded.
  [[nodiscard]] std::uint64_t winner() const { return winner_.load(std::memory_order_relaxed); }
  void update(std::size_t record, std::uint64_t winner);

  /// The seconds that may go into proving that a candidate which misses the goal is a record, or 0. Such proofs get a
  /// fixed share of the time, and wait for a longer allowance after one runs out.
  [[nodiscard]] double allowance(double seconds_elapsed) const;
  void spend(double seconds, bool ran_out);

 private:
  std::atomic<std::size_t> record_{0};
  std::atomic<std::uint64_t> winner_{no_unit};
  mutable std::mutex mutex_;
  double spent_ = 0;
  double least_allowance_ = 0.01;
};

/// Judges the candidates of one unit. Its calls throw `LimitReached` when the job stops or a lower unit has succeeded.
class Trial {
 public:
  /// Without a unit it is the whole search: it then uses every thread, and proves every record in full.
  Trial(const Goal& goal, Standings& standings, Job& job, std::optional<std::uint64_t> unit)
      : goal_(goal), standings_(standings), job_(job), unit_(unit) {}

  /// Fits `source` to the goal, and returns whether it reaches it. That does not depend on the standings.
  bool offer(const LinearCode& source);
  /// For a source of dimension k or more that is taken to miss the goal: keeps it if it sets a record.
  void consider(const CodeRecipe& source);
  /// The greatest weight of a word that makes `consider` pointless, in a source that needs distance `needed`.
  [[nodiscard]] std::size_t hopeless_weight(std::size_t needed) const;

  [[nodiscard]] const Goal& goal() const { return goal_; }
  [[nodiscard]] bool succeeded() const { return succeeded_; }
  /// The success, or else the last record.
  [[nodiscard]] const std::optional<Find>& find() const { return find_; }

  void check() const;
  /// For a call made within the unit.
  [[nodiscard]] Budget budget() const;

 private:
  [[nodiscard]] bool should_stop() const;
  void keep(Find find);

  const Goal& goal_;
  Standings& standings_;
  Job& job_;
  std::optional<std::uint64_t> unit_;
  std::optional<Find> find_;
  bool succeeded_ = false;
};

}  // namespace fqcodes::detail
