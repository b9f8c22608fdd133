// Generator j has the first row of its basis in block j, zeros before it, and free blocks after it. The systematic
// matrix of such a code is linear in the free blocks. So the candidates are a fixed matrix plus the sums of some random
// ones, in the order of a Gray code, and each costs one addition of matrices and no row reduction.
#include <fqcodes/codes/search/detail/strategies.hpp>

#include <algorithm>
#include <bit>

#include <fqcodes/codes/search/detail/light_filter.hpp>
#include <fqcodes/fields/detail/positions.hpp>
#include <fqcodes/fields/row_reduction.hpp>

namespace fqcodes::detail {
namespace {

constexpr std::size_t most_directions = 13;
constexpr std::uint64_t work_of_an_exact_search = work_per_unit / 16;
constexpr std::uint64_t steps_between_polls = 64;

class FamilyMatrices {
 public:
  explicit FamilyMatrices(const TwistedFamily& family) : family_(family) {
    for (const TwistedGenerator& own : family.generators) {
      to_systematic_.push_back(inverse(own.basis.select_columns(position_range(0, own.dimension()))));
      // The inverse is triangular, so the last row is a shift of the generator, and generates as well.
      generating_rows_.push_back((generating_rows_.empty() ? 0 : generating_rows_.back() + 1) + own.dimension() - 1);
    }
  }

  // A block that a later generator fills with an identity matrix can be cleared by it, and so is not free.
  [[nodiscard]] bool is_free(std::size_t row, std::size_t block) const {
    return block > row &&
           (block >= family_.generators.size() || family_.generators[block].dimension() < family_.shape.m);
  }

  [[nodiscard]] std::size_t free_symbols() const {
    std::size_t count = 0;
    for (std::size_t j = 0; j < family_.generators.size(); ++j) {
      for (std::size_t block = 0; block < family_.shape.blocks; ++block) {
        if (is_free(j, block)) count += family_.generators[j].dimension();
      }
    }
    return count;
  }

  // A member of the family, or without the fixed blocks the difference of two.
  [[nodiscard]] Matrix draw(bool with_fixed_blocks, Random& random) const {
    const TwistedShape& shape = family_.shape;
    const FieldPtr& field = to_systematic_.front().field();
    Matrix rows(field, family_.dimension, shape.length());
    for (std::size_t j = 0, top = 0; j < family_.generators.size(); ++j) {
      const Matrix& basis = family_.generators[j].basis;
      Vector word(field, shape.length());
      for (std::size_t block = j; block < shape.blocks; ++block) {
        if (block == j ? !with_fixed_blocks : !is_free(j, block)) continue;
        const Vector part = block == j ? basis.row_vector(0) : random.vector(field, basis.rows()) * basis;
        word.row().scatter(part.row(), position_range(block * shape.m, (block + 1) * shape.m));
      }
      const Matrix own = to_systematic_[j] * shape.shifts(word, basis.rows());
      for (std::size_t i = 0; i < own.rows(); ++i) rows.row(top++).assign(own.row(i));
    }
    return rows;
  }

  [[nodiscard]] LinearCode code(const Matrix& rows, const Budget& budget) const {
    return family_.shape.code(rows.select_rows(generating_rows_), budget);
  }

 private:
  const TwistedFamily& family_;
  std::vector<Matrix> to_systematic_;
  Positions generating_rows_;
};

}  // namespace

std::uint64_t random_walk(const TwistedFamily& family, Random& random, Trial& trial) {
  const FieldPtr& field = trial.goal().field;
  const std::size_t length = family.shape.length();
  const std::size_t needed = trial.goal().needed_distance(length, family.dimension);
  const FamilyMatrices matrices(family);
  const std::size_t free_bits = matrices.free_symbols() * (std::bit_width(field->order()) - 1);
  const std::uint64_t steps = std::uint64_t{1} << std::min(most_directions, free_bits);
  const std::uint64_t work_of_a_draw = family.dimension * length + 100 * family.generators.size() * family.shape.blocks;

  Matrix rows = matrices.draw(true, random);
  std::vector<Matrix> directions;
  LightFilter filter(field, length);
  std::uint64_t work = work_of_a_draw;
  std::size_t hopeless = 0;
  for (std::uint64_t step = 0; step < steps && work < work_per_unit; ++step) {
    if (step % steps_between_polls == 0) {
      trial.check();
      hopeless = trial.hopeless_weight(needed);
    }
    if (step > 0) {
      const auto bit = static_cast<std::size_t>(std::countr_zero(step));
      if (bit == directions.size()) {
        directions.push_back(matrices.draw(false, random));
        work += work_of_a_draw;
      }
      const Element sign = (step >> (bit + 1)) % 2 == 0 ? 1 : field->negate(1);
      for (std::size_t i = 0; i < rows.rows(); ++i) field->add_multiple(rows.row(i), directions[bit].row(i), sign);
    }
    const LightFilter::Verdict verdict = filter.run(rows, needed, hopeless);
    work += (verdict.words + rows.rows()) * rows.row(0).words().size();
    if (verdict.weight <= hopeless) continue;
    const CodeRecipe source = [&](const Budget& budget) { return matrices.code(rows, budget); };
    if (verdict.weight >= needed) {
      if (trial.offer(source(trial.budget()))) break;
      work += work_of_an_exact_search;
    } else {
      trial.consider(source);
    }
    hopeless = trial.hopeless_weight(needed);
  }
  return work;
}

}  // namespace fqcodes::detail
