#pragma once

#include <cstdint>
#include <mutex>
#include <optional>
#include <set>

#include <fqcodes/codes/jobs/detail/computation.hpp>

namespace fqcodes::detail {

/// Hands out the units of a stage and merges each outcome once. Any thread may call it.
///
/// Invariant: the computation's state holds exactly the units below `frontier_` and those in `ahead_`.
class Ledger {
 public:
  Ledger(Computation& computation, const Stage& stage) : computation_(computation), stage_(stage) {}

  [[nodiscard]] const Stage& stage() const { return stage_; }

  /// Marks as done the units that `record` listed, or restarts the stage if its units have changed since.
  void resume(const Snapshot& record);

  /// The lowest unit that is needed and has not been handed out.
  [[nodiscard]] std::optional<std::uint64_t> take();
  void complete(std::uint64_t unit, const Snapshot& outcome);
  /// Whether every needed unit is complete.
  [[nodiscard]] bool finished() const;

  /// The computation's state under "state.", and the finished units under "stage.", at one moment.
  [[nodiscard]] Snapshot record() const;
  [[nodiscard]] Snapshot news() const;

 private:
  Computation& computation_;
  Stage stage_;
  mutable std::mutex mutex_;
  std::uint64_t next_ = 0;
  std::uint64_t frontier_ = 0;
  std::set<std::uint64_t> ahead_;
};

}  // namespace fqcodes::detail
