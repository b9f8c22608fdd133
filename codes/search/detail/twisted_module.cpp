#include <fqcodes/codes/search/detail/twisted_module.hpp>

#include <algorithm>
#include <bitset>

#include <fqcodes/codes/families/families.hpp>
#include <fqcodes/codes/knowledge/detail/roots_of_unity.hpp>
#include <fqcodes/codes/knowledge/detail/twisted_shifts.hpp>
#include <fqcodes/fields/detail/positions.hpp>

namespace fqcodes::detail {
namespace {

// The irreducible factors, each as often as it divides, in a random order.
class Divisors {
 public:
  Divisors(const std::vector<PolynomialFactor>& factors, Random& random) : random_(random) {
    std::vector<const Polynomial*> listed;
    for (const auto& [irreducible, multiplicity] : factors) listed.insert(listed.end(), multiplicity, &irreducible);
    for (const std::size_t i : random.permutation(listed.size())) {
      factors_.push_back(listed[i]);
      degrees_.push_back(degrees_.back() | degrees_.back() << listed[i]->degree());
    }
  }

  [[nodiscard]] bool has_degree(std::size_t degree) const { return degrees_.back()[degree]; }

  Polynomial draw(std::size_t degree) {
    Polynomial divisor(factors_.front()->field(), {1});
    for (std::size_t i = factors_.size(); i-- > 0;) {
      const auto own = static_cast<std::size_t>(factors_[i]->degree());
      if (own > degree || !degrees_[i][degree - own] || (degrees_[i][degree] && random_.below(2) == 0)) continue;
      divisor = divisor * *factors_[i];
      degree -= own;
    }
    return divisor;
  }

 private:
  Random& random_;
  std::vector<const Polynomial*> factors_;
  /// The degrees of the divisors that the first i factors make.
  std::vector<std::bitset<longest_twisted_code + 1>> degrees_{1};
};

// As many whole blocks as fit and one degenerate part; at times, or if that has no divisor, the last two are split
// anew.
std::vector<std::size_t> draw_dimensions(const TwistedShape& shape, const Divisors& divisors, std::size_t total,
                                         Random& random) {
  const std::size_t m = shape.m;
  std::vector<std::size_t> parts((total - 1) / m, m);
  const std::size_t rest = total - m * parts.size();
  const bool can_split = !parts.empty() || shape.blocks > 1;
  if (divisors.has_degree(rest) && (!can_split || m == 1 || random.below(8) != 0)) {
    parts.push_back(rest);
    return parts;
  }
  if (!can_split) return {};
  const std::size_t pair = parts.empty() ? rest : rest + m;
  if (!parts.empty()) parts.pop_back();
  std::vector<std::size_t> larger;
  for (std::size_t a = (pair + 1) / 2; a <= std::min(m, pair); ++a) {
    if (divisors.has_degree(a) && divisors.has_degree(pair - a)) larger.push_back(a);
  }
  if (larger.empty()) return {};
  parts.push_back(larger[random.below(larger.size())]);
  if (parts.back() < pair) parts.push_back(pair - parts.back());
  return parts;
}

}  // namespace

Polynomial TwistedShape::modulus(const FieldPtr& field) const { return binomial_modulus(field, m, constant); }

Matrix TwistedShape::shifts(const Vector& word, std::size_t count) const {
  Matrix rows(word.field(), count, word.size());
  for (std::size_t start = 0; start < word.size(); start += m) {
    for (std::size_t j = 0; j < m; ++j) {
      if (word[start + j] != 0) write_twisted_shifts(rows, 0, count, start, m, j, word[start + j], constant);
    }
  }
  return rows;
}

LinearCode TwistedShape::code(const Matrix& words, const Budget& budget) const {
  if (m == 1) return generator(words, budget);
  std::vector<std::vector<Polynomial>> polynomials(words.rows());
  for (std::size_t i = 0; i < words.rows(); ++i) {
    for (std::size_t start = 0; start < length(); start += m) {
      polynomials[i].emplace_back(words.field(),
                                  words.row_vector(i).select(position_range(start, start + m)).symbols());
    }
  }
  if (blocks > 1)
    return constant == 1 ? quasi_cyclic(m, polynomials, budget) : quasi_twisted(m, polynomials, constant, budget);
  const Polynomial divisor = gcd(polynomials[0][0], modulus(words.field()));
  return constant == 1 ? cyclic(m, divisor, budget) : constacyclic(m, divisor, constant, budget);
}

std::vector<TwistedGenerator> draw_generators(const TwistedShape& shape, const std::vector<PolynomialFactor>& factors,
                                              std::size_t dimension, Random& random) {
  if (dimension > shape.length()) return {};
  const FieldPtr& field = factors.front().factor.field();
  Divisors divisors(factors, random);
  std::vector<TwistedGenerator> generators;
  for (const std::size_t part : draw_dimensions(shape, divisors, dimension, random)) {
    Polynomial check = divisors.draw(part);
    std::vector<Element> first_row = (shape.modulus(field) / check).coefficients();
    first_row.resize(shape.m);
    generators.push_back({std::move(check), shape.shifts(Vector(field, first_row), part)});
  }
  return generators;
}

}  // namespace fqcodes::detail
