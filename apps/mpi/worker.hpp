#pragma once

namespace fqcodes::mpi {

/// Runs the units that rank 0 sends, until it says to quit. It reads no argument and no file.
void serve();

}  // namespace fqcodes::mpi
