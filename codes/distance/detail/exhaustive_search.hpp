#pragma once

#include <memory>

#include <fqcodes/codes/jobs/detail/computation.hpp>
#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes::detail {

class WeightCount;

/// The minimum distance from weight distributions, and then a witness.
///
/// The first count gives d. Of the q + 1 hyperplanes through a subcode of codimension 2, one holds a word of weight d,
/// and counting finds out which. Doing so again and again narrows the code to that word, at about the cost of the
/// first.
class ExhaustiveSearch {
 public:
  ExhaustiveSearch(const LinearCode& code, Job& job) : code_(code), job_(job) {}

  [[nodiscard]] std::optional<std::size_t> distance() const { return distance_; }
  /// Whether `count` has been asked for since d was known.
  [[nodiscard]] bool narrowing() const { return basis_.has_value(); }
  [[nodiscard]] std::optional<Vector> witness() const;

  /// The count that is due, made now if need be. There is none once there is a witness.
  [[nodiscard]] Computation* count();
  void finish_count();

  [[nodiscard]] Snapshot state() const;
  void restore(const Snapshot& state);

 private:
  [[nodiscard]] Matrix hyperplane() const;
  void accept_hyperplane();

  const LinearCode& code_;
  Job& job_;
  std::optional<std::size_t> distance_;
  // Spans a subcode that holds a word of weight d. `choices_` are the hyperplanes that led to it.
  std::optional<Matrix> basis_;
  std::vector<std::uint64_t> choices_;
  Element candidate_ = 0;
  std::shared_ptr<WeightCount> count_;
};

}  // namespace fqcodes::detail
