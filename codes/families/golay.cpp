#include <fmt/core.h>

#include <fqcodes/codes/constructions/constructions.hpp>
#include <fqcodes/codes/families/families.hpp>
#include <fqcodes/codes/knowledge/detail/call.hpp>
#include <fqcodes/codes/knowledge/detail/knowledge.hpp>

namespace fqcodes {

LinearCode golay(std::size_t n, const Budget& budget) {
  if (n != 11 && n != 12 && n != 23 && n != 24) {
    throw InvalidInput(
        fmt::format("no Golay code has length {}; the lengths are 23 and 24 (binary), and 11 and 12 (ternary)", n));
  }
  const LinearCode perfect =
      n > 12 ? cyclic(23, Polynomial::parse(gf(2), "x^11 + x^10 + x^6 + x^5 + x^4 + x^2 + 1"), budget)
             : cyclic(11, Polynomial::parse(gf(3), "x^5 + x^4 + 2x^3 + x^2 + 2"), budget);
  return detail::renamed(n % 2 == 0 ? extend(perfect, budget) : perfect, detail::Call("golay").add(n).text());
}

}  // namespace fqcodes
