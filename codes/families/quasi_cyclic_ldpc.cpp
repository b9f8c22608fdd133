#include <fmt/core.h>

#include <algorithm>

#include <fqcodes/codes/detail/parameters.hpp>
#include <fqcodes/codes/families/families.hpp>
#include <fqcodes/codes/jobs/detail/budgeted_matrix.hpp>
#include <fqcodes/codes/knowledge/detail/call.hpp>
#include <fqcodes/codes/knowledge/detail/cyclic_knowledge.hpp>
#include <fqcodes/codes/knowledge/detail/knowledge.hpp>

namespace fqcodes {
namespace {

using ShiftTable = std::vector<std::vector<std::int64_t>>;

// Two columns share two rows exactly when a difference between two rows of shifts repeats.
bool shifts_have_four_cycle(const ShiftTable& shifts, std::int64_t m, detail::Job& job) {
  for (std::size_t a = 0; a < shifts.size(); ++a) {
    job.check();
    for (std::size_t b = 0; b < a; ++b) {
      std::vector<std::int64_t> differences;
      for (std::size_t j = 0; j < shifts[a].size(); ++j) {
        if (shifts[a][j] >= 0 && shifts[b][j] >= 0)
          differences.push_back((shifts[a][j] % m - shifts[b][j] % m + m) % m);
      }
      std::ranges::sort(differences);
      if (std::ranges::adjacent_find(differences) != differences.end()) return true;
    }
  }
  return false;
}

}  // namespace

LinearCode quasi_cyclic_ldpc(std::size_t m, const ShiftTable& shifts, const Alphabet& q, const Budget& budget) {
  detail::Job job(budget, "building an LDPC code");
  detail::require_between(m, 1, max_length, "the block size m");
  detail::require_rectangular(shifts, "shifts");
  Matrix checks = detail::budgeted_matrix(job, q.field(), m * shifts.size(), m * shifts[0].size());
  Positions column_weights(shifts[0].size());
  for (std::size_t a = 0; a < shifts.size(); ++a) {
    for (std::size_t b = 0; b < shifts[a].size(); ++b) {
      const std::int64_t shift = shifts[a][b];
      if (shift < -1) {
        throw InvalidInput(fmt::format("a shift is 0 or more, or -1 for a zero block, but one is {}", shift));
      }
      if (shift == -1) continue;
      ++column_weights[b];
      for (std::size_t i = 0; i < m; ++i)
        checks.row(a * m + i).set(b * m + (i + static_cast<std::size_t>(shift)) % m, 1);
    }
  }
  Structure structure;
  structure.expression = detail::Call("quasi_cyclic_ldpc").add(m).add(shifts).q(q.field()).text();
  if (!shifts_have_four_cycle(shifts, static_cast<std::int64_t>(m), job)) {
    structure.distance_lower = std::ranges::min(column_weights) + 1;
  }
  detail::add_symmetry(structure, detail::block_shift(checks.columns(), m));
  return detail::with_knowledge(parity_check(std::move(checks), job.remaining_budget()), std::move(structure));
}

}  // namespace fqcodes
