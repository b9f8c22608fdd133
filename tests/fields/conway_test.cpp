#include <sstream>

#include "support/support.hpp"

namespace fqcodes::test {
namespace {

TEST(Conway, MatchesGap) {
  // The coefficients of ConwayPolynomial(p, m) in GAP 4.12, constant first.
  const std::vector<std::pair<Element, std::string>> known{
      {2, "1 1"},
      {3, "1 1"},
      {4, "1 1 1"},
      {5, "3 1"},
      {7, "4 1"},
      {8, "1 1 0 1"},
      {9, "2 2 1"},
      {16, "1 1 0 0 1"},
      {25, "2 4 1"},
      {27, "1 2 0 1"},
      {32, "1 0 1 0 0 1"},
      {49, "3 6 1"},
      {64, "1 1 0 1 1 0 1"},
      {81, "2 0 0 2 1"},
      {121, "2 7 1"},
      {125, "3 3 0 1"},
      {128, "1 1 0 0 0 0 0 1"},
      {243, "1 2 0 0 0 1"},
      {256, "1 0 1 1 1 0 0 0 1"},
      {257, "254 1"},
      {343, "4 0 6 1"},
      {512, "1 0 0 0 1 0 0 0 0 1"},
      {625, "2 4 4 0 1"},
      {729, "2 2 1 0 2 0 1"},
      {1024, "1 1 1 1 0 1 1 0 0 0 1"},
      {2187, "1 0 2 0 0 0 0 1"},
      {4096, "1 1 0 1 0 1 1 1 0 0 0 0 1"},
      {6561, "2 2 2 0 1 2 0 0 1"},
      {15625, "2 0 1 4 1 0 1"},
      {16384, "1 0 0 1 0 1 0 1 0 0 0 0 0 0 1"},
      {32768, "1 0 1 0 1 1 0 0 0 0 0 0 0 0 0 1"},
      {59049, "2 1 0 0 2 2 2 0 0 0 1"},
      {65536, "1 0 1 1 0 1 0 0 0 0 0 0 0 0 0 0 1"},
      {65537, "65534 1"},
      {117649, "3 6 4 5 1 0 1"},
      {262144, "1 1 0 0 0 0 0 0 0 0 1 0 1 0 0 0 0 0 1"},
      {390625, "2 4 3 0 1 0 0 0 1"},
      {531441, "2 0 1 0 1 1 1 0 0 0 0 0 1"},
      {923521, "3 16 3 0 1"},
      {1042441, "10 1020 1"},
      {1048576, "1 1 0 0 1 1 1 1 0 1 1 0 0 0 0 0 0 0 0 0 1"},
  };
  for (const auto& [q, text] : known) {
    std::istringstream stream(text);
    const std::vector<Element> coefficients(std::istream_iterator<Element>(stream), {});
    EXPECT_EQ(conway_polynomial(q), coefficients) << q;
    const FieldPtr field = gf(q);
    if (field->degree() > 1) {
      EXPECT_EQ(field->modulus(), coefficients) << q;
      EXPECT_EQ(field->primitive_element(), field->characteristic()) << q;
    }
  }
}

TEST(Conway, SuggestsAWorkingModulusForLargeFields) {
  for (const Element q : {Element{1} << 21, Element{1} << 59, Element{1000003} * 1000003, Element{4782969}}) {
    try {
      ADD_FAILURE() << gf(q)->name() << " was accepted";
    } catch (const InvalidInput& error) {
      const std::string message = error.what();
      const std::size_t start = message.find('\'') + 1;
      EXPECT_EQ(gf(q, message.substr(start, message.size() - start - 1))->order(), q);
    }
  }
}

}  // namespace
}  // namespace fqcodes::test
