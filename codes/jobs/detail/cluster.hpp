#pragma once

#include <functional>

#include <fqcodes/codes/jobs/detail/ledger.hpp>

namespace fqcodes::detail {

/// Other processes that run units. The library knows nothing of how they are reached.
class Cluster {
 public:
  virtual ~Cluster() = default;

  /// Called before the first stage that is shared. The threads and memory of `budget` hold for each process.
  virtual void begin(const Snapshot& problem, const Budget& budget) = 0;
  /// Lets the others take units from `ledger` while `work` runs here. Then calls `keep_waiting` every millisecond or
  /// so until they have returned all that they took, or until it says no.
  virtual void share(Ledger& ledger, const std::function<void()>& work, const std::function<bool()>& keep_waiting) = 0;
};

/// While it lives, computations that this thread drives share their long stages with `cluster`, which may be null.
class ClusterScope {
 public:
  explicit ClusterScope(Cluster* cluster);
  ClusterScope(const ClusterScope&) = delete;
  ClusterScope& operator=(const ClusterScope&) = delete;
  ~ClusterScope();

  /// The cluster of the scope around this one.
  [[nodiscard]] Cluster* outer() const { return outer_; }

 private:
  Cluster* outer_;
};

}  // namespace fqcodes::detail
