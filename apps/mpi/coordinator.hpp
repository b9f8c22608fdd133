#pragma once

#include <fqcodes/codes/jobs/detail/cluster.hpp>

namespace fqcodes::mpi {

/// Rank 0's side. One more thread answers the other ranks, so that this rank's own threads keep running units.
class Coordinator final : public detail::Cluster {
 public:
  void begin(const detail::Snapshot& problem, const Budget& budget) override;
  void share(detail::Ledger& ledger, const std::function<void()>& work,
             const std::function<bool()>& keep_waiting) override;
};

}  // namespace fqcodes::mpi
