// The cost model of one level. Times are nanoseconds of one core with AVX2. They are constants, so that every machine
// makes the same plan; only their ratios matter.
#pragma once

#include <fqcodes/codes/distance/detail/masks.hpp>
#include <fqcodes/codes/distance/detail/packed_rows.hpp>
#include <fqcodes/codes/distance/minimum_distance.hpp>

namespace fqcodes::detail {

/// Some of the checks, and how many non-zeros each word that is still sought is known to have on the others.
struct Focus {
  Positions columns;
  std::size_t elsewhere = 0;
};

/// What a level is to find: the words with `level` non-zeros on an information set and at most `most` elsewhere.
struct LevelSpec {
  std::size_t level = 0;
  std::size_t most = 0;
  /// `automatic`, `enumerate` or `collision`.
  DistanceMethod method = DistanceMethod::automatic;
  /// Whether only the words of minimum weight must be found.
  bool lightest_only = true;
  /// The bytes that the plan may count on.
  std::size_t memory = 0;
  /// How often two sums of rows agree in a check, if that is known to exceed 1/q.
  double agreement = 0;
  /// Ever smaller subsets of the checks. Focus 0 is all of them, and focus i is entry i - 1.
  std::vector<Focus> narrowed = {};

  [[nodiscard]] std::size_t elsewhere(std::size_t focus) const {
    return focus == 0 ? 0 : narrowed[focus - 1].elsewhere;
  }
};

/// One way to search a product.
struct Way {
  /// The parts of a collision search. Empty for weighing every pair.
  std::vector<PartShape> parts;
  SignatureShape signature;
  /// The checks that the masks are cut from, and those that the signature weighs, which include them.
  std::size_t mask_focus = 0;
  std::size_t signature_focus = 0;
  double masks = 1;
  double mask_size = 0;
  /// The pairs that are weighed, over all masks, as a share of the product.
  double passed = 1;
  double pair_ns = 0;
  double element_ns = 0;
  /// Packing the rows, once a level.
  double setup_ns = 0;
  double bytes = 0;

  [[nodiscard]] bool joins() const { return !parts.empty(); }
  /// The time for a product whose right list is the shorter.
  [[nodiscard]] double product_ns(double left, double right) const;
};

/// The cost model for a k x r matrix P.
class LevelCost {
 public:
  LevelCost(const Field& field, std::size_t k, std::size_t r) : packing_(field), k_(k), r_(r) {}

  /// The messages of a level, one from each scalar class.
  [[nodiscard]] double messages(std::size_t level) const;
  /// The ways that the method allows and the memory holds. There may be none.
  [[nodiscard]] std::vector<Way> ways(const LevelSpec& spec) const;
  /// The time of a whole level in one way, without cutting it into products.
  [[nodiscard]] double level_ns(const LevelSpec& spec, const Way& way) const;
  /// The time for one support in `search_support`.
  [[nodiscard]] double support_ns(const LevelSpec& spec) const;
  /// Whether the level should go support by support, given `ways(spec)`.
  [[nodiscard]] bool prefers_supports(const LevelSpec& spec, const std::vector<Way>& ways) const;
  /// The time of a level in the best manner.
  [[nodiscard]] double level_ns(const LevelSpec& spec) const;

  /// The chance that the signatures of two unrelated words differ in at most `most` of that many symbols.
  [[nodiscard]] double false_alarms(std::size_t symbols, std::size_t most) const;
  [[nodiscard]] const Packing& packing() const { return packing_; }

 private:
  [[nodiscard]] std::size_t symbols_for(double alarms, std::size_t most, std::size_t available) const;
  [[nodiscard]] std::size_t columns(const LevelSpec& spec, std::size_t focus) const;
  [[nodiscard]] Way scan_way(const LevelSpec& spec, std::size_t focus) const;
  [[nodiscard]] Way masks_of(const LevelSpec& spec, std::size_t focus, std::size_t parts) const;
  [[nodiscard]] Way with_signature(Way way, const LevelSpec& spec, std::size_t focus, bool long_signature) const;
  void price_packing(Way& way) const;

  Packing packing_;
  std::size_t k_;
  std::size_t r_;
};

/// The longest list of a product that the memory allows.
[[nodiscard]] double longest_list(std::size_t memory);

/// The natural logarithm of C(n, k), nearly; minus infinity if k > n.
[[nodiscard]] double log_binomial(double n, double k);

}  // namespace fqcodes::detail
