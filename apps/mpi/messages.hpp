// What rank 0 and the other ranks say to each other.
//
// Rank 0 sends `problem` once for a computation, and `stage` for each long stage. A worker then sends some `ask`s, and
// a `result` for each unit that it finishes. Each of those is answered by one `unit` or `none`. When it has all its
// answers and has finished its units, it sends `left`. After `cancel` it abandons its units.
#pragma once

#include <chrono>
#include <optional>

#include <fqcodes/codes/jobs/detail/snapshot.hpp>

namespace fqcodes::mpi {

enum class Tag { problem, stage, unit, none, cancel, quit, ask, result, left };

struct Message {
  int rank;
  Tag tag;
  detail::Snapshot content;
};

void send(int rank, Tag tag, const detail::Snapshot& content = {});
/// Sends one content to every rank but 0.
void send_to_workers(Tag tag, const detail::Snapshot& content = {});
/// The next message, if one has come. MPI's own waits spin, and would take a core from the units.
[[nodiscard]] std::optional<Message> receive();

[[nodiscard]] int own_rank();
[[nodiscard]] int rank_count();

/// How long to sleep between polls while units of that many seconds run.
[[nodiscard]] std::chrono::duration<double> poll_interval(double unit_seconds);

}  // namespace fqcodes::mpi
