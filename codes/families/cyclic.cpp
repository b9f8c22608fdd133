// Cyclic and constacyclic codes, from a polynomial or from zeros.
#include <fmt/core.h>

#include <fqcodes/codes/detail/parameters.hpp>
#include <fqcodes/codes/families/detail/shift_register.hpp>
#include <fqcodes/codes/families/families.hpp>
#include <fqcodes/codes/knowledge/detail/call.hpp>
#include <fqcodes/codes/knowledge/detail/cyclic_knowledge.hpp>
#include <fqcodes/codes/knowledge/detail/knowledge.hpp>
#include <fqcodes/fields/detail/checks.hpp>

namespace fqcodes {
namespace {

// Element i says whether the monic g divides x^i - constant.
std::vector<bool> lengths_of_polynomial(const Polynomial& g, Element constant, std::size_t most, detail::Job& job) {
  std::vector<bool> divides(most + 1);
  detail::ShiftRegister remainders(g);
  for (auto i = static_cast<std::size_t>(g.degree()); i <= most; ++i, remainders.step()) {
    if (i % 256 == 255) job.check();
    divides[i] = remainders.power_is(constant);
  }
  return divides;
}

[[noreturn]] void refuse_generator(std::size_t n, const Polynomial& g, Element constant, detail::Job& job) {
  constexpr std::size_t longest_shown = 64;
  std::string message = fmt::format("{} does not divide x^{} - {} over {}",
                                    g.degree() <= std::ptrdiff_t{longest_shown} ? to_string(g) : "the polynomial", n,
                                    constant, g.field()->name());
  if (n <= longest_shown) {
    message += ", whose factors are ";
    for (const auto& [part, multiplicity] : factor(detail::binomial_modulus(g.field(), n, constant))) {
      message += fmt::format("({}){}", to_string(part), multiplicity > 1 ? fmt::format("^{}", multiplicity) : "");
    }
  }
  if (!g.is_zero()) {
    const std::size_t most = std::min(2 * n + 65536, max_length);
    const std::vector<bool> divides = lengths_of_polynomial(g, constant, most, job);
    const std::string nearest = detail::nearest_that_work(n, most, [&](std::size_t i) { return divides[i]; });
    if (!nearest.empty()) message += "; the nearest lengths at which it works: " + nearest;
  }
  throw InvalidInput(message);
}

LinearCode code_of_divisor(std::size_t n, const Polynomial& polynomial, Element constant, std::string expression,
                           const Budget& budget) {
  detail::Job job(budget, "building a cyclic code");
  detail::require_code_length(n);
  if (polynomial.field()->require_element(constant) == 0) throw InvalidInput("the constant must not be 0");
  const Polynomial g = polynomial.monic();
  if (g.is_zero() || !lengths_of_polynomial(g, constant, n, job)[n]) refuse_generator(n, g, constant, job);
  const LinearCode code = detail::multiples_of(g, n, job);
  Structure structure;
  structure.expression = std::move(expression);
  detail::learn_constacyclic(structure, code, constant);
  return detail::with_knowledge(code, std::move(structure));
}

}  // namespace

LinearCode cyclic(std::size_t n, const Polynomial& polynomial, const Budget& budget) {
  const std::string expression = detail::Call("cyclic").add(n).add(polynomial).q(polynomial.field()).text();
  return code_of_divisor(n, polynomial, 1, expression, budget);
}

LinearCode cyclic(std::size_t n, const Positions& zeros, const Alphabet& q, const Budget& budget) {
  detail::Job job(budget, "building a cyclic code");
  detail::require_code_length(n);
  for (const std::size_t exponent : zeros) detail::require_index(exponent, n, "the exponent");
  const std::string expression = detail::Call("cyclic").add(n).q(q.field()).named("zeros", zeros).text();
  return detail::code_with_zeros({q.field(), n}, zeros, expression, job);
}

LinearCode constacyclic(std::size_t n, const Polynomial& polynomial, Element constant, const Budget& budget) {
  const std::string expression =
      detail::Call("constacyclic").add(n).add(polynomial).add(constant).q(polynomial.field()).text();
  return code_of_divisor(n, polynomial, constant, expression, budget);
}

}  // namespace fqcodes
