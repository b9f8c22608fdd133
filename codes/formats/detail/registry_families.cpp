#include <fqcodes/codes/families/families.hpp>
#include <fqcodes/codes/formats/detail/registry_entries.hpp>

namespace fqcodes::detail {
namespace {

LinearCode build_cyclic(const BoundArguments& a) {
  if (a.has("polynomial") == a.has("zeros")) throw InvalidInput("give either the generator polynomial or zeros=[...]");
  if (a.has("zeros")) return cyclic(a.integer("n"), a.positions("zeros"), a.field(), a.budget());
  return cyclic(a.integer("n"), a.polynomial(), a.budget());
}

}  // namespace

// clang-format off
std::vector<RegistryEntry> family_entries() {
  using namespace registry_shorthand;
  return {
      {"hamming", {number("r"), binary_q},
       "The perfect code with r checks that corrects one error. The columns of H ascend as base-q numbers, top row most "
       "significant, and the first non-zero entry of each is 1.",
       "hamming(3, q=4)",
       [](Args a) { return hamming(a.integer("r"), a.field(), a.budget()); }},
      {"simplex", {number("r"), binary_q},
       "The dual of the Hamming code. Every non-zero word has weight q^(r-1).",
       "simplex(4)",
       [](Args a) { return simplex(a.integer("r"), a.field(), a.budget()); }},
      {"repetition", {number("n"), binary_q},
       "The constant words.",
       "repetition(5)",
       [](Args a) { return repetition(a.integer("n"), a.field(), a.budget()); }},
      {"single_parity_check", {number("n"), binary_q},
       "The words whose symbols sum to zero. The check comes last.",
       "single_parity_check(6, q=3)",
       [](Args a) { return single_parity_check(a.integer("n"), a.field(), a.budget()); }},
      {"golay", {number("n")},
       "The binary Golay code of length 23 or 24, or the ternary one of length 11 or 12. The odd lengths are cyclic, "
       "and the even ones extend them.",
       "golay(24)",
       [](Args a) { return golay(a.integer("n"), a.budget()); }},
      {"reed_muller", {number("r"), number("m"), binary_q},
       "The values on GF(q)^m of the polynomials of degree at most r. At position j, variable i is the digit of q^i in "
       "j. The message is the coefficients of the monomials, by degree and then by their exponents read as a position.",
       "reed_muller(2, 5)",
       [](Args a) { return reed_muller(a.integer("r"), a.integer("m"), a.field(), a.budget()); }},
      {"cyclic", {number("n"), {"polynomial", polynomial, "None"}, binary_q, {"zeros", positions, "None"}},
       "The cyclic code of a divisor of x^n - 1, or of its zeros. A zero i stands for a^i, with a as in bch, and brings "
       "its conjugates. The message is the last k symbols.",
       "cyclic(7, \"x^3+x+1\")",
       build_cyclic},
      {"constacyclic", {number("n"), {"polynomial", polynomial}, {"constant", element}, binary_q},
       "The multiples of a divisor of x^n - constant. The message is the last k symbols.",
       "constacyclic(4, \"x^2+x+2\", -1, q=3)",
       [](Args a) { return constacyclic(a.integer("n"), a.polynomial(), a.element("constant"), a.budget()); }},
      {"quasi_cyclic", {number("m"), {"polynomials", polynomials}, binary_q},
       "The row space of a block matrix of m x m circulants. Each block is given by the polynomial of its first row.",
       "quasi_cyclic(9, [\"1\", \"x^6+x^3+x^2+x+1\"])",
       [](Args a) { return quasi_cyclic(a.integer("m"), a.polynomials(), a.budget()); }},
      {"quasi_twisted", {number("m"), {"polynomials", polynomials}, {"constant", element}, binary_q},
       "A quasi-cyclic code with shifts modulo x^m - constant.",
       "quasi_twisted(6, [\"1\", \"x^4+2x^3+x^2+x+1\"], -1, q=3)",
       [](Args a) { return quasi_twisted(a.integer("m"), a.polynomials(), a.element("constant"), a.budget()); }},
      {"bch", {number("n"), number("delta"), binary_q, number("b", "1")},
       "The cyclic code with the zeros a^b to a^(b+delta-2), so that d >= delta. Here a = z^((q^m-1)/n), and z is the "
       "Conway root of the splitting field GF(q^m).",
       "bch(31, 9)",
       [](Args a) { return bch(a.integer("n"), a.integer("delta"), a.field(), a.integer("b"), a.budget()); }},
      {"reed_solomon", {number("n"), number("k"), required_q, number("b", "1")},
       "An MDS code of any length up to q + 1. It is bch(n, n-k+1, q, b) if n divides q - 1. Other lengths below q "
       "shorten the last positions of length q - 1. Length q appends the point 0, and q + 1 also infinity; their "
       "message is the first k symbols.",
       "reed_solomon(255, 223, q=256)",
       [](Args a) { return reed_solomon(a.integer("n"), a.integer("k"), a.field(), a.integer("b"), a.budget()); }},
      {"grs", {{"points", word}, number("k"), required_q, {"multipliers", word, "None"}},
       "The values at the points of the polynomials of degree below k, times the multipliers. The message is the "
       "coefficients, constant first.",
       "grs([2, 8, 5, 10, 7], 3, q=11)",
       [](Args a) { return grs(a.elements("points"), a.integer("k"), a.field(), a.elements("multipliers"), a.budget()); }},
      {"alternant", {{"points", word}, number("r"), {"extension", field}, binary_q, {"multipliers", word, "None"}},
       "The words over GF(q) that pass r Reed-Solomon checks over an extension field. Check i is that the sum of c[j] "
       "times multipliers[j] times points[j]^i is zero, for i from 0, so d > r.",
       "alternant(range(1, 16), 4, extension=16)",
       [](Args a) {
         return alternant(a.elements("points"), a.integer("r"), a.field("extension"), a.field(),
                          a.elements("multipliers"), a.budget());
       }},
      {"goppa", {{"polynomial", polynomial}, {"extension", field}, binary_q, {"points", word, "None"}},
       "The classical Goppa code of a polynomial over an extension field. The sum of c[j] / (x - points[j]) is zero "
       "modulo the polynomial. The default points are all its non-roots, ascending.",
       "goppa(\"x^2+x+1\", extension=8)",
       [](Args a) { return goppa(a.polynomial(), a.field(), a.elements("points"), a.budget()); }},
      {"quadratic_residue", {number("n"), binary_q},
       "The cyclic code whose zeros are the non-zero squares modulo the odd prime n. It exists if q is such a square.",
       "quadratic_residue(47)",
       [](Args a) { return quadratic_residue(a.integer("n"), a.field(), a.budget()); }},
      {"hsiao", {number("k")},
       "Hsiao's SEC-DED code for a memory word of k bits. The data comes first. H has distinct columns of odd weight, "
       "the fewest ones, and row weights that differ by at most 1.",
       "hsiao(64)",
       [](Args a) { return hsiao(a.integer("k"), a.budget()); }},
      {"regular_ldpc", {number("n"), number("column_weight"), number("row_weight"), binary_q, number("seed", "0")},
       "A seeded random LDPC code with constant column and row weights. A short search removes 4-cycles where it can.",
       "regular_ldpc(48, 3, 6, seed=1)",
       [](Args a) {
         return regular_ldpc(a.integer("n"), a.integer("column_weight"), a.integer("row_weight"), a.field(),
                             a.integer("seed"), a.budget());
       }},
      {"quasi_cyclic_ldpc", {number("m"), {"shifts", table}, binary_q},
       "The LDPC code of a table of shifted m x m identity blocks. Shift s has a 1 in row i and column (i + s) mod m, "
       "and -1 is the zero block.",
       "quasi_cyclic_ldpc(7, [[0, 0, 0, 0], [0, 1, 2, 3], [0, 2, 4, 6]])",
       [](Args a) { return quasi_cyclic_ldpc(a.integer("m"), a.table("shifts"), a.field(), a.budget()); }},
      {"lexicode", {number("n"), number("d"), binary_q},
       "The greedy linear code of length n and distance d. Each basis word is the least word, with symbol 0 least "
       "significant, that keeps the distance. It needs a table of q^(n-k) bytes.",
       "lexicode(24, 8)",
       [](Args a) { return lexicode(a.integer("n"), a.integer("d"), a.field(), a.budget()); }},
      {"random_code", {number("n"), number("k"), binary_q, number("seed", "0")},
       "A uniformly random code of dimension exactly k. A seed gives the same code on every platform.",
       "random_code(20, 8, q=3, seed=7)",
       [](Args a) { return random_code(a.integer("n"), a.integer("k"), a.field(), a.integer("seed"), a.budget()); }},
  };
}
// clang-format on

}  // namespace fqcodes::detail
