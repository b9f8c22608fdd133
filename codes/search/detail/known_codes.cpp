#include <fqcodes/codes/search/detail/known_codes.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

#include <fqcodes/codes/constructions/constructions.hpp>
#include <fqcodes/codes/families/families.hpp>
#include <fqcodes/fields/detail/number_theory.hpp>

namespace fqcodes::detail {
namespace {

// How far above n the families of every length are searched.
constexpr std::size_t nearby_lengths = 8;
constexpr unsigned largest_splitting_degree = 64;
constexpr double most_lexicode_steps = 1 << 26;

// The designed distance whose BCH code leaves the most after fitting it to [n, k], or 0 if none is large enough.
std::size_t best_designed_distance(std::size_t length, std::size_t b, Element q, std::size_t n, std::size_t k) {
  std::vector<bool> is_zero(length);
  std::size_t checks = 0;
  std::size_t best = 0;
  std::size_t best_left = 0;
  for (std::size_t delta = 2; delta <= length; ++delta) {
    for (std::size_t i = (b + delta - 2) % length; !is_zero[i]; i = multiply_mod(i, q, length)) {
      is_zero[i] = true;
      ++checks;
    }
    if (checks + k > length) break;
    const std::size_t punctured = checks + k - std::min(checks + k, n);
    if (delta > best_left + punctured) {
      best = delta;
      best_left = delta - punctured;
    }
  }
  return best;
}

class KnownCodes {
 public:
  explicit KnownCodes(const Goal& goal) : goal_(goal), field_(goal.field), q_(field_->order()) {
    add_optimal();
    if (q_ > 2 && goal.n <= q_ + 1) return;  // No code is better than Reed and Solomon's.
    for (std::size_t length = shortest(); length <= goal.n + nearby_lengths; ++length) add_bch(length);
    add_geometric();
    add_lexicode();
    for (std::size_t length = shortest(); length <= goal.n + nearby_lengths; ++length) add_quadratic_residue(length);
  }

  std::vector<CodeRecipe> recipes;

 private:
  [[nodiscard]] std::size_t shortest() const { return std::max<std::size_t>(goal_.n - 1, 2); }

  void add_extension(const CodeRecipe& recipe) {
    recipes.emplace_back([recipe](const Budget& budget) { return extend(recipe(budget)); });
  }

  void add_with_extension(const CodeRecipe& recipe) {
    recipes.push_back(recipe);
    add_extension(recipe);
  }

  void add_optimal() {
    const std::size_t n = goal_.n;
    const std::size_t k = goal_.k;
    const FieldPtr field = field_;
    if (k == 1) recipes.emplace_back([=](const Budget& budget) { return repetition(n, field, budget); });
    if (k < n && goal_.d <= 2)
      recipes.emplace_back([=](const Budget& budget) { return single_parity_check(n, field, budget); });
    if (k == n) recipes.emplace_back([=](const Budget& budget) { return random_code(n, n, field, 0, budget); });
    if (q_ > 2 && n <= q_ + 1) {
      recipes.emplace_back([=](const Budget& budget) { return reed_solomon(n, k, field, 1, budget); });
    }
    if (q_ > 3) return;
    const std::size_t extended_golay = q_ == 2 ? 24 : 12;
    for (const std::size_t length : {extended_golay - 1, extended_golay}) {
      if (n <= length && 2 * n > length)
        recipes.emplace_back([=](const Budget& budget) { return golay(length, budget); });
    }
  }

  void add_bch(std::size_t length) {
    if (std::gcd(length, q_) != 1) return;
    unsigned degree = 1;
    while (degree <= largest_splitting_degree && power_mod(q_, degree, length) != 1) ++degree;
    if (degree > largest_splitting_degree) return;
    for (const std::size_t b : {1, 0}) {
      for (const std::size_t added : {0, 1}) {
        const std::size_t delta = best_designed_distance(length, b, q_, goal_.n - added, goal_.k);
        if (delta == 0) continue;
        const CodeRecipe recipe = [=, field = field_](const Budget& budget) {
          return bch(length, delta, field, b, budget);
        };
        added == 0 ? recipes.push_back(recipe) : add_extension(recipe);
      }
    }
  }

  // The families whose lengths are the sizes of the spaces over GF(q).
  void add_geometric() {
    const FieldPtr field = field_;
    const std::size_t k = goal_.k;
    const std::size_t longest = std::min(max_length - 1, std::max<std::size_t>(4 * goal_.n, 1024));
    // `points` is (q^r - 1) / (q - 1).
    for (std::size_t r = 2, points = q_ + 1; points <= longest; ++r, points = points * q_ + 1) {
      const std::size_t vectors = points * (q_ - 1) + 1;
      if (points >= shortest() && r <= goal_.n - k && goal_.d <= 4) {
        add_with_extension([=](const Budget& budget) { return hamming(r, field, budget); });
      }
      if (points >= shortest() && points <= 2 * goal_.n && r >= k) {
        recipes.emplace_back([=](const Budget& budget) { return simplex(r, field, budget); });
      }
      if (vectors > goal_.n + nearby_lengths + 1 && vectors <= longest) add_bch(vectors - 1);
      if (vectors >= goal_.n && vectors <= std::min(longest, 2 * goal_.n)) {
        recipes.emplace_back([=](const Budget& budget) {
          for (std::size_t order = 0;; ++order) {
            LinearCode code = reed_muller(order, r, field, budget);
            if (code.dimension() >= k) return code;
          }
        });
      }
    }
  }

  void add_lexicode() {
    const double syndromes = std::pow(static_cast<double>(q_), static_cast<double>(goal_.n - goal_.k));
    if (syndromes * static_cast<double>(goal_.n) > most_lexicode_steps) return;
    recipes.emplace_back([goal = goal_, syndromes](Budget budget) {
      // A lexicode that needs a much larger table has too many checks.
      const auto enough = static_cast<std::size_t>(4 * syndromes) + (1 << 16);
      budget.memory_limit = std::min(budget.memory_limit.value_or(enough), enough);
      return lexicode(goal.n, goal.d, goal.field, budget);
    });
  }

  void add_quadratic_residue(std::size_t length) {
    const std::size_t dimension = (length + 1) / 2;
    if (dimension < goal_.k || dimension > goal_.k + nearby_lengths || !is_quadratic_residue(q_, length)) return;
    add_with_extension(
        [length, field = field_](const Budget& budget) { return quadratic_residue(length, field, budget); });
  }

  const Goal& goal_;
  FieldPtr field_;
  Element q_;
};

}  // namespace

std::vector<CodeRecipe> known_codes(const Goal& goal) { return KnownCodes(goal).recipes; }

}  // namespace fqcodes::detail
