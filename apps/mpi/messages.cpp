#include "mpi/messages.hpp"

#include <mpi.h>

#include <algorithm>
#include <climits>

#include <fqcodes/fields/error.hpp>

namespace fqcodes::mpi {
namespace {

void send_text(int rank, Tag tag, const std::string& text) {
  if (text.size() > INT_MAX) throw LimitReached(Limit::memory, "the code is too large to send to other ranks");
  MPI_Send(text.data(), static_cast<int>(text.size()), MPI_CHAR, rank, static_cast<int>(tag), MPI_COMM_WORLD);
}

}  // namespace

void send(int rank, Tag tag, const detail::Snapshot& content) { send_text(rank, tag, detail::serialise(content)); }

void send_to_workers(Tag tag, const detail::Snapshot& content) {
  const std::string text = detail::serialise(content);
  for (int rank = 1; rank < rank_count(); ++rank) send_text(rank, tag, text);
}

std::optional<Message> receive() {
  int waiting = 0;
  MPI_Status status;
  // A probe that finds nothing drives the library on, so a message that has arrived may show only at the second.
  for (int probe = 0; probe < 2 && waiting == 0; ++probe)
    MPI_Iprobe(MPI_ANY_SOURCE, MPI_ANY_TAG, MPI_COMM_WORLD, &waiting, &status);
  if (waiting == 0) return std::nullopt;
  int size = 0;
  MPI_Get_count(&status, MPI_CHAR, &size);
  std::string text(size, '\0');
  MPI_Recv(text.data(), size, MPI_CHAR, status.MPI_SOURCE, status.MPI_TAG, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
  return Message{status.MPI_SOURCE, static_cast<Tag>(status.MPI_TAG), detail::parse_snapshot(text)};
}

int own_rank() {
  int rank = 0;
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  return rank;
}

int rank_count() {
  int count = 1;
  MPI_Comm_size(MPI_COMM_WORLD, &count);
  return count;
}

std::chrono::duration<double> poll_interval(double unit_seconds) {
  return std::chrono::duration<double>(std::clamp(unit_seconds / 4, 0.0002, 0.005));
}

}  // namespace fqcodes::mpi
