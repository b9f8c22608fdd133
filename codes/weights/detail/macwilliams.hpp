#pragma once

#include <vector>

#include <fqcodes/codes/jobs/detail/job.hpp>
#include <fqcodes/fields/integer.hpp>

namespace fqcodes::detail {

/// `macwilliams_transform` as a step of a job. The counts are known to be non-negative and to sum to a power of q.
[[nodiscard]] std::vector<Integer> dual_distribution(const std::vector<Integer>& distribution, Element q, Job& job);

}  // namespace fqcodes::detail
