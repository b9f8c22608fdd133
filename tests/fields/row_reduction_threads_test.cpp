#include <fqcodes/fields/row_reduction.hpp>

#include "support/support.hpp"

namespace fqcodes::test {
namespace {

TEST(RowReductionThreads, GiveTheSameForm) {
  Random random(1);
  // The binary matrix is a product, since drawing that many symbols one by one would take longer than the test.
  for (const Matrix& source :
       {random.matrix(gf(2), 2400, 70) * random.matrix(gf(2), 70, 12000), random.matrix(gf(257), 100, 200)}) {
    Matrix one = source;
    Matrix many = source;
    EXPECT_EQ(row_reduce(one, {1, nullptr}), row_reduce(many, {3, nullptr}));
    EXPECT_TRUE(one == many);
  }
}

TEST(RowReductionThreads, StopWhenThePollThrows) {
  const auto poll = [calls = 0](double /*fraction*/) mutable {
    if (++calls == 3) throw LimitReached(Limit::cancelled, "stopped");
  };
  EXPECT_THROW(static_cast<void>(rank(Random(2).matrix(gf(257), 100, 200), {3, poll})), LimitReached);
}

TEST(ProductThreads, GiveTheSameRows) {
  Random random(3);
  const Matrix a = random.matrix(gf(257), 220, 220);
  const Vector probe = random.vector(gf(257), 220);
  EXPECT_EQ(probe * (a * a), probe * a * a);
}

}  // namespace
}  // namespace fqcodes::test
