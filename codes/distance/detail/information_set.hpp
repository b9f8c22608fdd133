// Moving from one information set to another. Here the positions of a form need not ascend.
#pragma once

#include <fqcodes/codes/jobs/detail/job.hpp>
#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes::detail {

/// Swaps `information[row]` with `checks[column]`. That entry of P must not be zero.
void exchange_positions(SystematicForm& form, std::size_t row, std::size_t column);

/// Moves to the information set whose positions have the least total `priority`. Throws if the job stops.
void prefer_positions(SystematicForm& form, const Positions& priority, Job& job);

/// The estimated time of `prefer_positions` for a random order.
[[nodiscard]] double new_set_ns(const LinearCode& code);

}  // namespace fqcodes::detail
