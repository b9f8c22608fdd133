#include <fqcodes/codes/families/families.hpp>
#include <fqcodes/codes/textbook/detail/explain_results.hpp>
#include <fqcodes/codes/textbook/explain.hpp>
#include <fqcodes/codes/textbook/tables.hpp>

#include "support/support.hpp"
#include "support/text.hpp"

namespace fqcodes::test {
namespace {

TEST(Explain, EncodingAndSyndromesOverAnOddField) {
  const LinearCode code = generator(matrix("1012;0111", 3));
  EXPECT_TRUE(mentions(explain_encode(code, word("21", 3)),
                       "    2 0 2 1    2 times the 1st row (index 0), 1012\n"
                       "  + 0 1 1 1    the 2nd row (index 1)\n"
                       "    -------\n"
                       "  = 2 1 0 2\n"));
  EXPECT_TRUE(mentions(explain_syndrome(code, word("2112", 3)), "  s0 = 2*y0 + 2*y1 + y2 = 2*2 + 2*1 + 1 = 1\n"));
  EXPECT_REFUSED(explain_encode(code, word("211", 3)), "3 symbols");
}

TEST(Explain, Decoding) {
  EXPECT_TRUE(mentions(detail::explain_correction(hamming(2, gf(5)), word("000300", 5), word("000000", 5)),
                       "3 times the 4th column (index 3) of H"));
  const LinearCode code = generator(matrix("100011;010101;001110"));
  const std::string tie = detail::explain_correction(code, word("000111"), word("100011"), true);
  EXPECT_TRUE(mentions(tie, "1st and 4th columns"));
  EXPECT_TRUE(mentions(tie, "100100, 010010 and 001001"));
  EXPECT_TRUE(
      mentions(detail::explain_correction(code, word("000111"), std::nullopt), "finds no error within its reach"));
  EXPECT_REFUSED(detail::explain_correction(code, word("000111"), word("000111")), "not a codeword");
}

TEST(Explain, RowOperations) {
  const std::string text = explain_matrix(generator(matrix("0112;2201", 3)), MatrixKind::parity_check);
  EXPECT_TRUE(mentions(text, "swap r0 and r1, r0 <- 2*r0\n\n    1 1 0 2\n    0 1 1 2\n"));
  EXPECT_TRUE(mentions(text, "r0 <- r0 - r1\n\n    1 0 2 0\n    0 1 1 2\n"));
  EXPECT_TRUE(mentions(explain_matrix(parity_check(matrix("110;011;101"))), "The rank is 2"));
}

TEST(Explain, DistanceNeverCallsABoundExact) {
  const LinearCode code = generator(matrix("1012;0111", 3));
  DistanceBounds bounds = distance_bounds(code);
  EXPECT_TRUE(mentions(detail::explain_bounds(code, bounds),
                       "  = 0 0\n\nNo column of H is a multiple of another.\nSo d = 3.\n"));
  bounds.lower = 2;
  EXPECT_TRUE(mentions(detail::explain_bounds(code, bounds), "So 2 <= d <= 3"));
}

TEST(Explain, WorksForAwkwardAndLargeCodes) {
  Random random(2);
  std::vector<LinearCode> codes = {generator(matrix("000", 3)), generator(matrix("10;01", 4)), hamming(9)};
  for (int i = 0; i < trials(12); ++i) codes.push_back(awkward_code(random, gf(i % 2 == 0 ? 3 : 4), 5, 3));
  for (const LinearCode& code : codes) {
    const Vector message = random.vector(code.field(), code.dimension());
    const Vector received = random.vector(code.field(), code.length());
    for (const std::string& text :
         {explain_encode(code, message, Notation::power), explain_syndrome(code, received, Notation::polynomial),
          detail::explain_correction(code, received, code.encode(message), true),
          explain_matrix(code, MatrixKind::parity_check, true), explain_matrix(detail::orthogonal_complement(code)),
          detail::explain_bounds(code, distance_bounds(code)), explain_cosets(code)}) {
      EXPECT_TRUE(text.ends_with('\n'));
      EXPECT_LT(text.size(), 5000U);
    }
  }
}

TEST(Tables, MarkTiesInEveryFormat) {
  const LinearCode code = generator(matrix("11"));
  EXPECT_EQ(format_standard_array(code),
            "syndrome  leader | u=1\n-----------------+----\n0         00     | 11\n1         10*    | 01*\n\n"
            "A star marks the words that tie for leader of their row.\n");
  EXPECT_EQ(format_standard_array(code, {TableFormat::csv}), "syndrome,leader,u=1\n0,00,11\n1,10*,01*\n");
  EXPECT_TRUE(mentions(format_standard_array(code, {TableFormat::markdown}), "| 1        | 10\\*   | 01\\* |\n"));
  EXPECT_TRUE(mentions(format_standard_array(code, {TableFormat::latex}),
                       "$1$      & $10{}^*$ & $01{}^*$ \\\\\n\\end{tabular}"));
  EXPECT_EQ(format_syndrome_table(code, {TableFormat::csv}), "syndrome,leader,weight,ties with\n0,00,0,\n1,10,1,01\n");
  EXPECT_TRUE(mentions(format_syndrome_table(generator(matrix("12", 4)), {TableFormat::csv, Notation::power}),
                       "\n1,\"a^2,0\",1,\"0,1\"\n"));
  EXPECT_THROW(static_cast<void>(format_standard_array(hamming(6))), LimitReached);
}

TEST(Tables, OfAField) {
  EXPECT_TRUE(mentions(format_field(gf(9), {TableFormat::csv}), "\n4,a^2,a+1,8\n"));
  EXPECT_TRUE(mentions(format_field(gf(4), {TableFormat::csv, Notation::polynomial}), "\na,0,a,a+1,1\n"));
  EXPECT_TRUE(mentions(format_field(gf(256, "x^8+x^4+x^3+x+1")), "g is the primitive element 3"));
  EXPECT_EQ(format_field(gf(65537)), "GF(65537): the integers modulo 65537. The least primitive element is 3.\n");
}

}  // namespace
}  // namespace fqcodes::test
