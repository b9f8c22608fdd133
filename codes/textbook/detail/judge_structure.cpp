#include <fmt/core.h>

#include <fqcodes/codes/constructions/constructions.hpp>
#include <fqcodes/codes/detail/prose.hpp>
#include <fqcodes/codes/detail/systematic.hpp>
#include <fqcodes/codes/properties/properties.hpp>
#include <fqcodes/codes/textbook/detail/evidence.hpp>
#include <fqcodes/codes/textbook/detail/limits.hpp>

namespace fqcodes::detail {
namespace {

// The first row of G that passes a test, without building G. The caller knows that there is one.
Vector first_basis_word(Evidence& evidence, const LinearCode& code, const std::function<bool(const Vector&)>& test) {
  for (std::size_t i = 0;; ++i) {
    evidence.job().check();
    Vector unit(code.field(), code.dimension());
    unit.set(i, 1);
    if (Vector word = code.encode(unit); test(word)) return word;
  }
}

std::string nonzero_product(Evidence& evidence, const Vector& word) {
  const Vector other =
      first_basis_word(evidence, evidence.code(), [&](const Vector& row) { return dot(row, word) != 0; });
  return fmt::format("has the product {} with the codeword {}", dot(other, word), evidence.show(other));
}

Finding judge_matrix(Evidence& evidence, const Matrix& claimed, bool is_g) {
  const LinearCode& code = evidence.code();
  const LinearCode space = is_g ? code : orthogonal_complement(code);
  const Matrix& actual = is_g ? code.generator_matrix() : code.parity_check_matrix();
  const bool small = actual.rows() > 0 && actual.rows() * actual.columns() <= 4 * longest_shown_word;
  const std::string right = small ? fmt::format(" A right one is {}.", to_string(actual)) : "";
  for (std::size_t i = 0; i < claimed.rows(); ++i) {
    const Vector row = claimed.row_vector(i);
    if (space.contains(row)) continue;
    const std::string fault = is_g ? "is no codeword: its syndrome is " + evidence.show(code.syndrome(row))
                                   : "is no check: it " + nonzero_product(evidence, row);
    return {false, actual,
            fmt::format("The {}, {}, {}.{}", positions_in_prose({i}, "row"), evidence.show(row), fault, right)};
  }
  const LinearCode described = is_g ? generator(claimed, evidence.budget()) : parity_check(claimed, evidence.budget());
  if (described.dimension() == code.dimension()) {
    return {true, actual, is_g ? "Its rows span the code." : "Its rows span the dual of the code."};
  }
  const Vector example = first_basis_word(
      evidence, is_g ? code : described, [&](const Vector& word) { return !(is_g ? described : code).contains(word); });
  return {
      false, actual,
      fmt::format("Its rank is {}, not {}: {} {}.{}", is_g ? described.dimension() : described.redundancy(),
                  space.dimension(), evidence.show(example),
                  is_g ? "is a codeword that its rows do not span" : "passes its checks, but is no codeword", right)};
}

Finding judge_orthogonality(Evidence& evidence, bool self_dual) {
  const LinearCode& code = evidence.code();
  const std::string dimensions =
      fmt::format("The code has dimension {}, and its dual {}.", code.dimension(), code.redundancy());
  if (self_dual && code.dimension() != code.redundancy()) return {false, false, dimensions};
  if (is_self_orthogonal(code)) return {true, true, "Any two codewords have the product 0. " + dimensions};
  const LinearCode dual = orthogonal_complement(code);
  const Vector word = first_basis_word(evidence, code, [&](const Vector& row) { return !dual.contains(row); });
  return {false, false, fmt::format("The codeword {} {}.", evidence.show(word), nonzero_product(evidence, word))};
}

Finding judge_lcd(Evidence& evidence) {
  const LinearCode& code = evidence.code();
  if (is_lcd(code, evidence.budget()))
    return {true, true, "GG^T is invertible, so only 0 lies in both the code and its dual."};
  const LinearCode common = hull(code, evidence.budget());
  return {false, false,
          fmt::format("The hull has dimension {}: {} lies in both the code and its dual.", common.dimension(),
                      evidence.show(systematic_row(common.systematic_form(), 0)))};
}

Finding judge_cyclic(Evidence& evidence) {
  const LinearCode& code = evidence.code();
  if (is_cyclic(code)) return {true, true, "The shift of each row of G is a codeword."};
  Positions shift(code.length());
  for (std::size_t i = 0; i < shift.size(); ++i) shift[(i + 1) % shift.size()] = i;
  const Vector word =
      first_basis_word(evidence, code, [&](const Vector& row) { return !code.contains(row.select(shift)); });
  return {false, false,
          fmt::format("{} is a codeword, but its shift {} is not.", evidence.show(word),
                      evidence.show(word.select(shift)))};
}

}  // namespace

Finding judge_structure(const Claim& claim, Evidence& evidence) {
  if (claim.subject == Subject::lcd) return judge_lcd(evidence);
  if (claim.subject == Subject::cyclic) return judge_cyclic(evidence);
  if (const auto* matrix = std::get_if<Matrix>(&claim.value))
    return judge_matrix(evidence, *matrix, claim.subject == Subject::generator);
  return judge_orthogonality(evidence, claim.subject == Subject::self_dual);
}

}  // namespace fqcodes::detail
