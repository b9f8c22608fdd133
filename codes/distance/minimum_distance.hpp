#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include <fqcodes/codes/jobs/checkpoint.hpp>
#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes {

enum class DistanceMethod {
  /// Whichever of the exact methods a cost model expects to be fastest, level by level. Named "auto".
  automatic,
  /// Brouwer-Zimmermann, visiting every message of a level.
  enumerate,
  /// Brouwer-Zimmermann, with an exact collision search inside each level.
  collision,
  /// The weight distribution of the smaller of the code and its dual.
  exhaustive,
  /// Seeded information-set search. It lowers the upper bound and proves no lower one.
  random,
};

[[nodiscard]] std::string to_string(DistanceMethod method);
/// The inverse of `to_string`. Throws `InvalidInput` for an unknown name.
[[nodiscard]] DistanceMethod parse_distance_method(std::string_view name);

struct DistanceOptions {
  DistanceMethod method = DistanceMethod::automatic;
  /// Stop as soon as it is known whether d >= `at_least`.
  std::optional<std::size_t> at_least = std::nullopt;
  /// Seeds the random information sets. An exact d does not depend on it.
  std::uint64_t seed = 0;
  /// The information sets that the random method tries. Unset means until the time limit, or 1000 if there is none.
  std::optional<std::uint64_t> trials = std::nullopt;
};

/// Proven bounds lower <= d <= upper. The zero code has no distance: all three optionals are empty, and it is exact.
struct DistanceBounds {
  std::optional<std::size_t> lower;
  std::optional<std::size_t> upper;
  /// A codeword of weight `upper`.
  std::optional<Vector> witness;
  /// The method that did the last of the work.
  DistanceMethod method = DistanceMethod::enumerate;
  /// The limit that ended the search, if one did.
  std::optional<Limit> stopped_by;

  [[nodiscard]] bool exact() const { return lower == upper; }
};

/// A search for d was stopped. It carries what had been proven.
class DistanceLimitReached : public LimitReached {
 public:
  explicit DistanceLimitReached(DistanceBounds bounds);

  [[nodiscard]] const DistanceBounds& bounds() const noexcept { return bounds_; }

 private:
  DistanceBounds bounds_;
};

/// The best bounds on d that the budget allows. A limit ends the search without an exception.
[[nodiscard]] DistanceBounds distance_bounds(const LinearCode& code, const DistanceOptions& options = {},
                                             const Budget& budget = {}, const Checkpoint& checkpoint = {});

/// The exact d, or nothing for the zero code. Throws `DistanceLimitReached` if the budget runs out first.
[[nodiscard]] std::optional<std::size_t> minimum_distance(const LinearCode& code, const Budget& budget = {},
                                                          const Checkpoint& checkpoint = {});

/// Whether no non-zero codeword is lighter than `d`. It stops at the first that is, and throws as `minimum_distance`.
[[nodiscard]] bool distance_at_least(const LinearCode& code, std::size_t d, const Budget& budget = {});

/// The same as `minimum_distance`, by weighing all q^k codewords one by one.
[[nodiscard]] std::optional<std::size_t> minimum_distance_plain(const LinearCode& code);

}  // namespace fqcodes
