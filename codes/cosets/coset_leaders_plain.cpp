#include <fqcodes/codes/cosets/coset_table.hpp>

#include <map>

#include <fqcodes/codes/cosets/detail/check_columns.hpp>
#include <fqcodes/codes/detail/sizes.hpp>

namespace fqcodes {
namespace {

using LeadersBySyndrome = std::map<std::vector<Element>, Vector>;

// Tries, in the order of the tie rule, each way to put `weight` more symbols into `word` at `from` or later.
void try_words(const LinearCode& code, Vector& word, std::size_t from, std::size_t weight, LeadersBySyndrome& leaders,
               detail::Job& job) {
  if (weight == 0) {
    job.check();
    leaders.try_emplace(code.syndrome(word).symbols(), word);
    return;
  }
  for (std::size_t j = from; j + weight <= word.size(); ++j) {
    for (Element value = 1; value < word.field()->order(); ++value) {
      word.set(j, value);
      try_words(code, word, j + 1, weight - 1, leaders, job);
    }
    word.set(j, 0);
  }
}

}  // namespace

Matrix coset_leaders_plain(const LinearCode& code, const Budget& budget) {
  detail::Job job(budget, "coset leaders");
  Vector word(code.field(), code.length());
  const double cosets = detail::field_power(code, code.redundancy());
  const std::size_t bytes_each = 160 + 2 * word.row().words().size_bytes() + 8 * code.redundancy();
  detail::require_coset_memory(job, cosets * static_cast<double>(bytes_each), "a plain list of coset leaders",
                               "a CosetTable is far smaller");
  LeadersBySyndrome leaders;
  for (std::size_t weight = 0; static_cast<double>(leaders.size()) + 0.5 < cosets; ++weight) {
    try_words(code, word, 0, weight, leaders, job);
  }
  Matrix rows(code.field(), 0, code.length());
  for (const auto& [syndrome, leader] : leaders) rows.append_row(leader);
  return rows;
}

}  // namespace fqcodes
