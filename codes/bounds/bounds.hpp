#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include <fqcodes/codes/jobs/budget.hpp>
#include <fqcodes/fields/error.hpp>
#include <fqcodes/fields/integer.hpp>
#include <fqcodes/fields/row.hpp>

namespace fqcodes {

/// The classical bounds. All but the last are upper bounds, and all of those but Griesmer's hold for non-linear codes.
enum class Bound {
  singleton,
  sphere_packing,
  plotkin,
  /// For linear codes only.
  griesmer,
  johnson,
  elias,
  /// The linear program of Delsarte's inequalities and no others.
  delsarte,
  /// The lower bound: a linear code this good exists.
  gilbert_varshamov,
};

/// The enumerator's own name, such as "sphere_packing".
[[nodiscard]] std::string to_string(Bound bound);
/// The inverse of `to_string`. Throws `InvalidInput` for an unknown name.
[[nodiscard]] Bound parse_bound(std::string_view name);

/// What the bounds say of the best linear code: its size for a given d, or its d for a given k.
template <class Value>
struct BoundTable {
  /// The value of each bound. One that is too slow at this length is absent: see `bounds_on_size`.
  std::map<Bound, Value> values;
  /// A linear code that reaches `lower` exists, and none exceeds `upper`.
  Value lower{};
  Value upper{};
  /// The first bound that gives `upper`.
  Bound tightest = Bound::singleton;
  /// The limit that left some bounds out, if one did.
  std::optional<Limit> stopped_by;
};

/// One bound on the number of codewords of a code of length n and distance d over GF(q), rounded to a whole number.
/// Requires 1 <= d <= n. It runs at any length, and throws `LimitReached` if the budget does not suffice.
[[nodiscard]] Integer bound_on_size(Bound bound, std::size_t n, std::size_t d, Element q = 2,
                                    const Budget& budget = {});

/// One bound on the distance of an [n, k] code over GF(q). Requires 1 <= k <= n, and throws as `bound_on_size`.
[[nodiscard]] std::size_t bound_on_distance(Bound bound, std::size_t n, std::size_t k, Element q = 2,
                                            const Budget& budget = {});

/// Every bound on the size that takes no more than seconds at this length; Delsarte's is included up to length 128.
/// `lower` and `upper` are powers of q. A limit leaves bounds out, without an exception.
[[nodiscard]] BoundTable<Integer> bounds_on_size(std::size_t n, std::size_t d, Element q = 2,
                                                 const Budget& budget = {});

/// The same for the distance of an [n, k] code.
[[nodiscard]] BoundTable<std::size_t> bounds_on_distance(std::size_t n, std::size_t k, Element q = 2,
                                                         const Budget& budget = {});

struct DistanceUpperBound {
  /// No linear [n, k] code has a greater distance.
  std::size_t d;
  /// The first bound that says so.
  Bound bound;
};

/// The least upper bound on the distance of an [n, k] code, 1 <= k <= n, among those that take milliseconds at this
/// length. It depends on n, k and q only. `bounds_on_distance` may be tighter.
[[nodiscard]] DistanceUpperBound distance_upper_bound(std::size_t n, std::size_t k, Element q = 2);

}  // namespace fqcodes
