// The kinds of stage that a search for d is made of.
#pragma once

#include <fqcodes/codes/distance/detail/level_search.hpp>
#include <fqcodes/codes/distance/detail/random_search.hpp>

namespace fqcodes::detail {

/// The next level of one information set.
struct LevelStep {
  std::size_t set;
  LevelSpec spec;
  /// Made when it is first needed.
  std::unique_ptr<LevelSearch> search = nullptr;

  [[nodiscard]] std::vector<std::uint64_t> numbers() const;
  [[nodiscard]] static LevelStep from_numbers(const Snapshot& state, const std::string& key);
};

/// `count` random trials, from the `first` on, for a word of that weight.
class TrialStep {
 public:
  TrialStep(const LinearCode& code, std::size_t weight, std::size_t memory, std::uint64_t first, std::uint64_t count,
            Job& job);
  TrialStep(const LinearCode& code, const Snapshot& state, const std::string& key, Job& job);

  [[nodiscard]] std::vector<std::uint64_t> numbers() const { return {weight_, memory_, first_, count_}; }
  [[nodiscard]] std::uint64_t count() const { return count_; }
  [[nodiscard]] Stage stage() const;
  void run(std::uint64_t seed, std::uint64_t unit, unsigned worker, WordSink& sink);

 private:
  const LinearCode& code_;
  std::size_t weight_;
  std::size_t memory_;
  std::uint64_t first_;
  std::uint64_t count_;
  Job& job_;
  TrialPlan plan_;
  std::uint64_t per_unit_;
  unsigned most_threads_;
  std::vector<std::unique_ptr<TrialRunner>> runners_;
};

}  // namespace fqcodes::detail
