#include <fqcodes/codes/textbook/detail/evidence.hpp>

#include <algorithm>

#include <fqcodes/codes/codewords.hpp>
#include <fqcodes/codes/distance/detail/decide.hpp>
#include <fqcodes/codes/textbook/detail/limits.hpp>
#include <fqcodes/codes/weights/weight_distribution.hpp>

namespace fqcodes::detail {

Evidence::Evidence(const LinearCode& code, const Budget& budget)
    : code_(code), job_(budget, "checking the claims"), writer_(code.field(), Notation::integer) {}

const DistanceBounds& Evidence::distance() {
  constexpr double seconds_for_exact_value = 2;
  if (!distance_) {
    Budget brief = budget();
    brief.time_limit = std::min(brief.time_limit.value_or(seconds_for_exact_value), seconds_for_exact_value);
    distance_ = distance_bounds(code_, {}, brief);
  }
  return *distance_;
}

bool Evidence::distance_reaches(std::size_t d) {
  if (const std::optional<bool> known = decide_at_least(distance(), d)) return *known;
  const DistanceBounds more = distance_bounds(code_, {.at_least = d}, budget());
  distance_->lower = std::max(distance_->lower, more.lower);
  distance_->stopped_by = more.stopped_by;
  if (more.upper < distance_->upper) {
    distance_->upper = more.upper;
    distance_->witness = more.witness;
  }
  if (const std::optional<bool> found = decide_at_least(*distance_, d)) return *found;
  throw DistanceLimitReached(*distance_);
}

const CosetTable& Evidence::cosets() {
  if (!cosets_) cosets_.emplace(code_, budget());
  return *cosets_;
}

const std::vector<Integer>& Evidence::weights() {
  if (weights_.empty()) weights_ = weight_distribution(code_, budget());
  return weights_;
}

Matrix Evidence::lightest_by_enumeration(const Vector& word) {
  Matrix lightest(code_.field(), 0, code_.length());
  std::size_t least = code_.length() + 1;
  for (const Vector& codeword : codewords(code_)) {
    job_.check();
    const Vector member = word - codeword;
    if (member.weight() < least) lightest = Matrix(code_.field(), 0, code_.length());
    least = std::min(least, member.weight());
    if (member.weight() == least && (lightest.rows() == 0 || code_.length() <= longest_shown_word))
      lightest.append_row(member);
  }
  return lightest;
}

// A lightest word of the code spanned by C and y, unless it lies in C, is a multiple of a lightest word of y + C.
std::optional<Vector> Evidence::lightest_by_distance(const Vector& word) {
  Matrix rows = code_.generator_matrix();
  rows.append_row(word);
  const DistanceBounds bounds = distance_bounds(generator(std::move(rows), budget()), {}, budget());
  if (!bounds.exact()) {
    throw LimitReached(bounds.stopped_by.value_or(Limit::time), "a limit stopped the search for a nearest codeword");
  }
  const Vector found = code_.syndrome(*bounds.witness);
  if (found.is_zero()) return std::nullopt;
  const std::size_t i = found.row().next_nonzero();
  return code_.field()->divide(code_.syndrome(word)[i], found[i]) * *bounds.witness;
}

Matrix Evidence::lightest_in_coset(const Vector& word) {
  constexpr double quick_bits = 20;
  Matrix lightest(code_.field(), 0, code_.length());
  if (code_.contains(word)) return {code_.field(), 1, code_.length()};
  if (has_small_coset_table(code_)) return cosets().tied_leaders(cosets().coset_of_word(word), budget());
  if (!power_fits(code_, std::min(code_.dimension(), code_.redundancy()), quick_bits)) {
    if (const std::optional<Vector> found = lightest_by_distance(word)) lightest.append_row(*found);
  }
  if (lightest.rows() > 0) return lightest;
  if (code_.dimension() + 4 < code_.redundancy() || power_fits(code_, code_.dimension(), quick_bits)) {
    if (power_fits(code_, code_.dimension(), 2 * quick_bits)) return lightest_by_enumeration(word);
  }
  lightest.append_row(cosets().leader(cosets().coset_of_word(word)));
  return lightest;
}

}  // namespace fqcodes::detail
