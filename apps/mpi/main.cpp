// Rank 0 runs the ordinary command, and the other ranks take units of its long computations.
#include <mpi.h>

#include <csignal>
#include <iostream>

#include "cli/run.hpp"
#include "mpi/coordinator.hpp"
#include "mpi/messages.hpp"
#include "mpi/worker.hpp"

namespace {

constexpr int failure_status = 2;

int coordinate(const std::vector<std::string>& arguments) {
  fqcodes::mpi::Coordinator coordinator;
  const fqcodes::detail::ClusterScope scope(fqcodes::mpi::rank_count() > 1 ? &coordinator : nullptr);
  const int status = fqcodes::cli::run(arguments, std::cin, std::cout, std::cerr);
  fqcodes::mpi::send_to_workers(fqcodes::mpi::Tag::quit);
  return status;
}

void work() {
  // A scheduler signals every rank. Rank 0 then saves its checkpoint and dismisses the others.
  std::signal(SIGINT, SIG_IGN);
  std::signal(SIGTERM, SIG_IGN);
  try {
    fqcodes::mpi::serve();
  } catch (const std::exception& error) {
    std::cerr << "fqcodes: rank " << fqcodes::mpi::own_rank() << ": " << error.what() << '\n';
    MPI_Abort(MPI_COMM_WORLD, failure_status);
  }
}

}  // namespace

int main(int argc, char** argv) {
  int provided = 0;
  MPI_Init_thread(&argc, &argv, MPI_THREAD_SERIALIZED, &provided);
  int status = 0;
  if (provided < MPI_THREAD_SERIALIZED) {
    std::cerr << "fqcodes: this MPI library does not support threads (MPI_THREAD_SERIALIZED)\n";
    status = failure_status;
  } else if (fqcodes::mpi::own_rank() == 0) {
    status = coordinate({argv + 1, argv + argc});
  } else {
    work();
  }
  MPI_Finalize();
  return status;
}
