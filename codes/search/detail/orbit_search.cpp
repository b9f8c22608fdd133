// Shifts and scalars split the messages into orbits, on each of which every block has one weight. The same orbits
// number the possible blocks. With that table of weights, a code is a choice of rows whose sum is large in every
// column, and the search lowers the sum of the squared shortfalls.
#include <fqcodes/codes/search/detail/strategies.hpp>

#include <algorithm>
#include <limits>
#include <span>

#include <fqcodes/fields/detail/number_theory.hpp>
#include <fqcodes/fields/detail/positions.hpp>

namespace fqcodes::detail {
namespace {

constexpr std::uint64_t most_messages = 1 << 16;
// With lengths up to `longest_twisted_code`, a sum of this many squared shortfalls fits in 32 bits.
constexpr std::size_t most_orbits = 2048;
constexpr std::size_t most_blocks_in_pool = 384;
constexpr std::uint64_t table_entries_per_search = 100'000'000;
constexpr std::uint64_t most_exchanges = 3000;
constexpr std::uint64_t longest_ban = 10;

// Multiplies each generator's part of a message by x, modulo its check polynomial.
void shift_message(const TwistedFamily& family, std::span<Element> message) {
  for (const TwistedGenerator& own : family.generators) {
    const Field& field = *own.check.field();
    const Element carry = field.negate(message[own.dimension() - 1]);
    for (std::size_t i = own.dimension(); i-- > 0;) {
      message[i] = field.add(i == 0 ? 0 : message[i - 1], field.multiply(carry, own.check[i]));
    }
    message = message.subspan(own.dimension());
  }
}

Matrix orbit_representatives(const TwistedFamily& family, const FieldPtr& field) {
  const Element q = field->order();
  Matrix representatives(field, 0, family.dimension);
  std::vector<bool> seen(checked_power(q, family.dimension).value());
  std::vector<Element> multiple(family.dimension);
  for (std::uint64_t number = 1; number < seen.size(); ++number) {
    if (seen[number]) continue;
    std::vector<Element> message = to_digits(number, q, family.dimension);
    representatives.append_row(Vector(field, message));
    for (; !seen[from_digits(message, q)]; shift_message(family, message)) {
      for (Element factor = 1; factor < q; ++factor) {
        for (std::size_t i = 0; i < message.size(); ++i) multiple[i] = field->multiply(factor, message[i]);
        seen[from_digits(multiple, q)] = true;
      }
    }
  }
  return representatives;
}

// The block that each generator has, one a row, when their multipliers are the parts of `message`.
Matrix block_of_message(const TwistedFamily& family, const Vector& message) {
  Matrix block(message.field(), 0, family.shape.m);
  std::size_t start = 0;
  for (const TwistedGenerator& own : family.generators) {
    block.append_row(message.select(position_range(start, start + own.dimension())) * own.basis);
    start += own.dimension();
  }
  return block;
}

using OrbitWeights = std::vector<std::int16_t>;

OrbitWeights weights_of_block(const TwistedFamily& family, const Matrix& block, const Matrix& messages) {
  Matrix rows(block.field(), 0, family.shape.m);
  for (std::size_t j = 0; j < block.rows(); ++j) {
    rows = vstack(rows, family.shape.shifts(block.row_vector(j), family.generators[j].dimension()));
  }
  const Matrix words = messages * rows;
  OrbitWeights weights(words.rows());
  for (std::size_t i = 0; i < words.rows(); ++i) weights[i] = static_cast<std::int16_t>(words.row(i).weight());
  return weights;
}

// A multiset of rows of the table, and how far each orbit's weight falls short under it.
class BlockChoice {
 public:
  BlockChoice(const std::vector<OrbitWeights>& table, std::size_t needed, Random& random)
      : table_(table),
        random_(random),
        shortfalls_(table.front().size(), static_cast<std::int16_t>(needed)),
        banned_until_(table.size()) {}

  [[nodiscard]] const Positions& chosen() const { return chosen_; }
  [[nodiscard]] int worst_shortfall() const { return *std::max_element(shortfalls_.begin(), shortfalls_.end()); }

  void add_best() { chosen_.push_back(apply_best<-1>(position_range(0, table_.size()))); }

  // A block that enters or leaves may not do the opposite for a few exchanges.
  void exchange() {
    ++clock_;
    add_best();
    banned_until_[chosen_.back()] = clock_ + 1;
    const std::size_t leaving = apply_best<1>(chosen_);
    chosen_.erase(std::find(chosen_.begin(), chosen_.end(), leaving));
    banned_until_[leaving] = clock_ + 2 + random_.below(longest_ban);
  }

 private:
  // Adds to the shortfalls, with that sign, the row that leaves the least penalty. A banned row is a last resort.
  template <int sign>
  std::size_t apply_best(const Positions& rows) {
    std::uint64_t least = std::numeric_limits<std::uint64_t>::max();
    std::size_t best = 0;
    std::uint64_t ties = 0;
    for (const std::size_t row : rows) {
      const std::int16_t* weights = table_[row].data();
      std::uint32_t penalty = 0;
      for (std::size_t i = 0; i < shortfalls_.size(); ++i) {
        const auto left = std::max<std::int16_t>(static_cast<std::int16_t>(shortfalls_[i] + sign * weights[i]), 0);
        penalty += static_cast<std::uint32_t>(left * left);
      }
      const std::uint64_t cost = penalty + (banned_until_[row] > clock_ ? std::uint64_t{1} << 32 : 0);
      if (cost < least) ties = 0;
      if (cost <= least && random_.below(++ties) == 0) best = row;
      least = std::min(least, cost);
    }
    for (std::size_t i = 0; i < shortfalls_.size(); ++i) {
      shortfalls_[i] = static_cast<std::int16_t>(shortfalls_[i] + sign * table_[best][i]);
    }
    return best;
  }

  const std::vector<OrbitWeights>& table_;
  Random& random_;
  OrbitWeights shortfalls_;
  Positions chosen_;
  std::vector<std::uint64_t> banned_until_;
  std::uint64_t clock_ = 0;
};

}  // namespace

bool suits_orbit_search(const TwistedShape& shape, std::size_t dimension, Element q) {
  const std::uint64_t messages = checked_power(q, dimension).value_or(most_messages + 1);
  return shape.blocks > 2 && messages <= most_messages && messages / (q - 1) / shape.m <= most_orbits;
}

void orbit_search(const TwistedFamily& family, Random& random, Trial& trial) {
  const FieldPtr& field = trial.goal().field;
  const Matrix messages = orbit_representatives(family, field);
  if (messages.rows() > most_orbits) return;
  std::vector<Matrix> pool;
  std::vector<OrbitWeights> table;
  for (const std::size_t i : random.permutation(messages.rows())) {
    if (pool.size() == most_blocks_in_pool) break;
    trial.check();
    pool.push_back(block_of_message(family, messages.row_vector(i)));
    table.push_back(weights_of_block(family, pool.back(), messages));
  }

  const std::size_t needed = trial.goal().needed_distance(family.shape.length(), family.dimension);
  BlockChoice choice(table, needed, random);
  while (choice.chosen().size() < family.shape.blocks) choice.add_best();
  Positions best = choice.chosen();
  int best_shortfall = choice.worst_shortfall();
  const std::uint64_t entries_per_exchange = (pool.size() + best.size()) * messages.rows();
  const std::uint64_t exchanges =
      std::min({most_exchanges, table_entries_per_search / entries_per_exchange, 20 * pool.size()});
  for (std::uint64_t i = 0; i < exchanges && best_shortfall > 0; ++i) {
    trial.check();
    choice.exchange();
    if (choice.worst_shortfall() >= best_shortfall) continue;
    best = choice.chosen();
    best_shortfall = choice.worst_shortfall();
  }

  if (best_shortfall > 0 && needed - static_cast<std::size_t>(best_shortfall) <= trial.hopeless_weight(needed)) return;
  Matrix words(field, family.generators.size(), 0);
  for (const std::size_t block : best) words = hstack(words, pool[block]);
  const CodeRecipe source = [&](const Budget& budget) { return family.shape.code(words, budget); };
  if (best_shortfall > 0) return trial.consider(source);
  trial.offer(source(trial.budget()));
}

}  // namespace fqcodes::detail
