#pragma once

#include <fqcodes/codes/cosets/coset_table.hpp>
#include <fqcodes/codes/distance/minimum_distance.hpp>
#include <fqcodes/codes/jobs/detail/job.hpp>
#include <fqcodes/codes/textbook/detail/claim.hpp>
#include <fqcodes/codes/textbook/detail/working.hpp>

namespace fqcodes::detail {

/// What the claims about one code need to know, each computed once. A limit throws `LimitReached`.
class Evidence {
 public:
  Evidence(const LinearCode& code, const Budget& budget);

  [[nodiscard]] const LinearCode& code() const { return code_; }
  [[nodiscard]] Budget budget() const { return job_.remaining_budget(); }
  [[nodiscard]] Job& job() { return job_; }
  [[nodiscard]] std::string show(const Vector& word) const { return word_in_prose(writer_, word); }
  [[nodiscard]] const ElementWriter& writer() const { return writer_; }

  /// The bounds so far, for a non-zero code. The first call spends a moment on the exact d.
  [[nodiscard]] const DistanceBounds& distance();
  /// Narrows them until they say whether d >= `d`.
  [[nodiscard]] bool distance_reaches(std::size_t d);
  [[nodiscard]] const CosetTable& cosets();
  [[nodiscard]] const std::vector<Integer>& weights();
  /// Words of least weight in the coset of a word, one a row: all of them for a small code, and else at least one.
  [[nodiscard]] Matrix lightest_in_coset(const Vector& word);

 private:
  [[nodiscard]] Matrix lightest_by_enumeration(const Vector& word);
  [[nodiscard]] std::optional<Vector> lightest_by_distance(const Vector& word);

  const LinearCode& code_;
  Job job_;
  ElementWriter writer_;
  std::optional<DistanceBounds> distance_;
  std::optional<CosetTable> cosets_;
  std::vector<Integer> weights_;
};

/// The answer to a claim without its negation.
struct Finding {
  bool holds;
  Verdict::Value actual;
  /// What is so, and the example that shows it.
  std::string truth;
  /// Whether that is worth saying even if the claim is right.
  bool remarkable = false;
};

/// For n, k, d, t, size, covering_radius, weights and [n, k, d].
[[nodiscard]] Finding judge_parameter(const Claim& claim, Evidence& evidence);
/// For encode, syndrome, decode, leader and contains.
[[nodiscard]] Finding judge_word(const Claim& claim, Evidence& evidence);
/// For the two matrices, self_dual, self_orthogonal, cyclic and lcd.
[[nodiscard]] Finding judge_structure(const Claim& claim, Evidence& evidence);
/// For perfect, mds, corrects and detects.
[[nodiscard]] Finding judge_capability(const Claim& claim, Evidence& evidence);

/// "d = 3" or "3 <= d <= 5", from the bounds so far.
[[nodiscard]] std::string known_distance(Evidence& evidence);
/// The same in a sentence, with the witness and its dependent columns.
[[nodiscard]] std::string distance_truth(Evidence& evidence);
/// A word as far from the code as any, in a sentence, if the coset table is small.
[[nodiscard]] std::string deep_hole_truth(Evidence& evidence);

}  // namespace fqcodes::detail
