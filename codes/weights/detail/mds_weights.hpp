#pragma once

#include <vector>

#include <fqcodes/codes/jobs/detail/job.hpp>
#include <fqcodes/codes/linear_code.hpp>
#include <fqcodes/fields/integer.hpp>

namespace fqcodes::detail {

/// Whether the code's structure proves that d = n - k + 1, with 0 < k < n.
[[nodiscard]] bool is_known_mds(const LinearCode& code);

/// The counts A_0 .. A_last of such a code, which depend only on n, k and q. `last` is at most n.
[[nodiscard]] std::vector<Integer> mds_distribution(const LinearCode& code, std::size_t last, Job& job);

}  // namespace fqcodes::detail
