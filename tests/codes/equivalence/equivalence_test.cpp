#include <fqcodes/codes/equivalence/equivalence.hpp>

#include <algorithm>
#include <array>
#include <set>

#include <fqcodes/codes/constructions/constructions.hpp>
#include <fqcodes/codes/equivalence/detail/image.hpp>
#include <fqcodes/codes/equivalence/detail/labelling.hpp>
#include <fqcodes/codes/families/families.hpp>
#include <fqcodes/fields/detail/positions.hpp>

#include "support/support.hpp"

namespace fqcodes::test {
namespace {

constexpr std::array all_equivalences{Equivalence::permutation, Equivalence::monomial, Equivalence::semilinear};

Isometry random_isometry(Random& random, const FieldPtr& field, std::size_t n, Equivalence by) {
  std::vector<Element> multipliers;
  if (by != Equivalence::permutation) multipliers = random.vector_of_weight(field, n, n).symbols();
  const auto frobenius = static_cast<unsigned>(by == Equivalence::semilinear ? random.below(field->degree()) : 0);
  return {field, random.permutation(n), multipliers, frobenius};
}

// The maps from `a` to `b`, found by trying every one whose first multiplier is 1.
std::size_t count_maps(const LinearCode& a, const LinearCode& b, Equivalence by) {
  if (a.dimension() != b.dimension()) return 0;
  const Field& field = *a.field();
  const std::size_t n = a.length();
  const Element units = by == Equivalence::permutation ? 1 : field.order() - 1;
  std::size_t scalings = 1;
  for (std::size_t i = 1; i < n; ++i) scalings *= units;
  std::size_t count = 0;
  Element exponent = 1;
  for (unsigned f = 0; f < (by == Equivalence::semilinear ? field.degree() : 1); ++f) {
    Positions places = detail::position_range(0, n);
    do {
      // The terms of each product of a row of G with a row of H, before scaling.
      std::vector<Element> terms;
      for (std::size_t g = 0; g < a.dimension(); ++g) {
        for (std::size_t h = 0; h < b.parity_check_matrix().rows(); ++h) {
          for (std::size_t i = 0; i < n; ++i) {
            const Element conjugate = field.power(a.generator_matrix()(g, i), exponent);
            terms.push_back(field.multiply(conjugate, b.parity_check_matrix()(h, places[i])));
          }
        }
      }
      for (std::size_t scaling = 0; scaling < scalings; ++scaling) {
        Element sum = 0;
        for (std::size_t start = 0; start < terms.size() && sum == 0; start += n) {
          for (std::size_t i = 0, digits = scaling * units; i < n; ++i, digits /= units) {
            sum = field.add(sum, field.multiply(1 + digits % units, terms[start + i]));
          }
        }
        if (sum == 0) count += units;
      }
    } while (std::next_permutation(places.begin(), places.end()));
    exponent *= field.characteristic();
  }
  return count;
}

std::size_t size_of_closure(const std::vector<Isometry>& generators, const LinearCode& code) {
  std::vector<Isometry> elements{Isometry::identity(code.field(), code.length())};
  const auto key = [](const Isometry& map) {
    return std::tuple(map.permutation(), map.multipliers(), map.frobenius());
  };
  std::set seen{key(elements.front())};
  for (std::size_t i = 0; i < elements.size(); ++i) {
    for (const Isometry& step : generators) {
      Isometry next = step * elements[i];
      if (seen.insert(key(next)).second) elements.push_back(std::move(next));
    }
  }
  return elements.size();
}

void expect_recognised_after_scrambling(const LinearCode& code, Equivalence by, Random& random) {
  const LinearCode scrambled = random_isometry(random, code.field(), code.length(), by)(code);
  const auto map = find_equivalence(code, scrambled, by);
  ASSERT_TRUE(map);
  EXPECT_EQ((*map)(code), scrambled);
  EXPECT_TRUE(by == Equivalence::semilinear || map->frobenius() == 0);
  EXPECT_TRUE(by != Equivalence::permutation || map->multipliers() == std::vector<Element>(code.length(), 1));
}

TEST(Isometry, ComposesAndInverts) {
  Random random(1);
  for (const Element q : {2, 5, 8, 9}) {
    const FieldPtr field = gf(q);
    const Isometry a = random_isometry(random, field, 70, Equivalence::semilinear);
    const Isometry b = random_isometry(random, field, 70, Equivalence::semilinear);
    const Vector word = random.vector(field, 70);
    EXPECT_EQ((a * b)(word), a(b(word)));
    EXPECT_EQ(a.inverse() * a, Isometry::identity(field, 70));
    const LinearCode code = awkward_code(random, field, 70, 9);
    EXPECT_EQ(a(parity_check(code.parity_check_matrix())), a(code));
    EXPECT_EQ(a(from_systematic_form(code.systematic_form())), a(code));
  }
  EXPECT_EQ(Isometry(gf(4), {1, 2, 0}, {1, 2, 3}, 1)(word("221", 4)), word("331", 4));
}

TEST(Isometry, RefusesWhatIsNotOne) {
  EXPECT_REFUSED(Isometry(gf(2), {0, 0}), "0 is repeated");
  EXPECT_REFUSED(Isometry(gf(2), {0, 2}), "2");
  EXPECT_REFUSED(Isometry(gf(3), {0, 1}, {1, 0}), "zero");
  EXPECT_REFUSED(Isometry(gf(4), {0, 1}, {}, 2), "frobenius");
  EXPECT_REFUSED(Isometry::identity(gf(2), 3)(word("10")), "3", "2");
  EXPECT_REFUSED(equivalent(hamming(2, 2), hamming(2, 3)), "GF(2)", "GF(3)");
  EXPECT_REFUSED(parse_equivalence("linear"), "semilinear");
}

TEST(Equivalence, AgreesWithBruteForce) {
  Random random(2);
  for (const auto& [q, longest] : {std::pair<Element, std::size_t>{2, 6}, {3, 5}, {4, 5}, {5, 4}, {8, 4}, {9, 4}}) {
    for (int trial = 0; trial < trials(6); ++trial) {
      const std::size_t n = longest - random.below(2);
      const std::size_t rows = 1 + random.below(n - 1);
      const LinearCode a = awkward_code(random, gf(q), n, rows);
      const LinearCode b = awkward_code(random, gf(q), n, rows);
      for (const Equivalence by : all_equivalences) {
        SCOPED_TRACE(::testing::Message() << a.generator_matrix() << " q=" << q << " " << to_string(by));
        const AutomorphismGroup group = automorphisms(a, by);
        ASSERT_EQ(group.order, count_maps(a, a, by));
        if (group.order < 200) {
          EXPECT_EQ(size_of_closure(group.generators, a), group.order);
        }
        EXPECT_EQ(equivalent(a, b, by), count_maps(a, b, by) > 0) << b.generator_matrix();
        expect_recognised_after_scrambling(a, by, random);
      }
    }
  }
}

TEST(Equivalence, WordsAndFramesFindTheSameGroupAndOneImageEach) {
  Random random(3);
  detail::Job job({}, "test");
  for (const char* rows : {"1001101;0101011;0010111", "100111;010123;001132", "1011;0112"}) {
    for (const Element q : {4, 5, 8, 9}) {
      for (const Equivalence by : {Equivalence::permutation, Equivalence::monomial}) {
        const detail::LabellingTask task{by == Equivalence::monomial, true, job};
        const LinearCode code = generator(matrix(rows, q));
        const LinearCode scrambled = random_isometry(random, gf(q), code.length(), by)(code);
        const std::vector<std::size_t> once(code.length(), 1);
        EXPECT_EQ(label_by_words({code, once}, task).order.get_str(),
                  label_by_frames({code, once}, task).order.get_str());
        for (const auto label : {detail::label_by_words, detail::label_by_frames}) {
          EXPECT_EQ(label({code, once}, task).map(code), label({scrambled, once}, task).map(scrambled));
        }
      }
    }
  }
}

TEST(Equivalence, RecognisesScrambledCodes) {
  Random random(4);
  for (const Element q : {2, 3, 4, 5, 8, 9}) {
    for (int trial = 0; trial < trials(4); ++trial) {
      const std::size_t n = q == 2 ? 20 + random.below(60) : 8 + random.below(8);
      LinearCode code = awkward_code(random, gf(q), n, 1 + random.below(q == 2 ? 10 : 4));
      if (trial % 2 == 1) code = dual(direct_sum(code, code));
      SCOPED_TRACE(::testing::Message() << code.generator_matrix() << " q=" << q);
      for (const Equivalence by : all_equivalences) expect_recognised_after_scrambling(code, by, random);
    }
  }
}

TEST(Equivalence, TellsTheThreeKindsApart) {
  const LinearCode same = generator(matrix("11", 3));
  const LinearCode opposite = generator(matrix("12", 3));
  EXPECT_TRUE(equivalent(same, opposite));
  EXPECT_FALSE(equivalent(same, opposite, Equivalence::permutation));
  // The weights 1, 2, 3, 4 pin the four points, whose cross ratio the conjugation moves.
  const LinearCode pinned = generator(matrix("1001111111;0111112222", 4));
  const LinearCode conjugate = generator(matrix("1001111111;0111113333", 4));
  EXPECT_FALSE(equivalent(pinned, conjugate));
  EXPECT_TRUE(equivalent(pinned, conjugate, Equivalence::semilinear));
}

TEST(Equivalence, EqualWeightsOrSupportsAreNotEnough) {
  const LinearCode e8 = extend(hamming(3));
  EXPECT_FALSE(equivalent(direct_sum(e8, e8),
                          generator(matrix("1111000000000000;0011110000000000;0000111100000000;0000001111000000;"
                                           "0000000011110000;0000000000111100;0000000000001111;0101010101010101"))));
  EXPECT_FALSE(equivalent(reed_muller(2, 5), extend(quadratic_residue(31))));
  EXPECT_FALSE(equivalent(grs({0, 1, 2, 3}, 2, 7), grs({0, 1, 2, 4}, 2, 7)));
  EXPECT_FALSE(equivalent(hamming(3), simplex(3)));
}

TEST(CanonicalForm, CountsTheBinaryCodesOfLengthSixAndDimensionThree) {
  std::set<detail::CodeKey> classes;
  for (std::uint64_t bits = 0; bits < 512; ++bits) {
    Matrix redundancy(gf(2), 3, 3);
    for (std::size_t i = 0; i < 9; ++i) redundancy.set(i / 3, i % 3, bits >> i & 1);
    const LinearCode code = from_systematic_form({{0, 1, 2}, {3, 4, 5}, redundancy});
    const CanonicalForm form = canonical_form(code);
    ASSERT_EQ(form.map(code), form.code);
    classes.insert(detail::code_key(form.code));
  }
  EXPECT_EQ(classes.size(), 22);
}

TEST(Automorphisms, HaveThePublishedOrders) {
  EXPECT_EQ(automorphisms(hamming(3)).order, 168);
  EXPECT_EQ(automorphisms(hamming(6)).order, 20158709760);
  EXPECT_EQ(automorphisms(golay(24)).order, 244823040);
  EXPECT_EQ(automorphisms(golay(11)).order, 15840);
  EXPECT_EQ(automorphisms(golay(11), Equivalence::permutation).order, 660);
  EXPECT_EQ(automorphisms(golay(12)).order, 190080);
  EXPECT_EQ(automorphisms(reed_muller(2, 5)).order, 319979520);
  EXPECT_EQ(automorphisms(extend(quadratic_residue(47))).order, 51888);
  const LinearCode hexacode = generator(matrix("100111;010123;001132", 4));
  EXPECT_EQ(automorphisms(hexacode).order, 1080);
  EXPECT_EQ(automorphisms(hexacode, Equivalence::semilinear).order, 2160);
  EXPECT_EQ(automorphisms(reed_solomon(9, 3, 8), Equivalence::semilinear).order, 7 * 504 * 3);
}

TEST(Automorphisms, HandleDegenerateCodesAndLargeFields) {
  const auto factorial = [](unsigned n) {
    Integer product = 1;
    for (unsigned i = 2; i <= n; ++i) product *= i;
    return product;
  };
  EXPECT_EQ(automorphisms(repetition(500)).order, factorial(500));
  EXPECT_EQ(automorphisms(single_parity_check(300, 5)).order, 4 * factorial(300));
  EXPECT_EQ(automorphisms(generator(Matrix(gf(3), 0, 30))).order, factorial(30) << 30);
  EXPECT_EQ(automorphisms(generator(Matrix::identity(gf(4), 3)), Equivalence::semilinear).order, 6 * 27 * 2);
  EXPECT_EQ(automorphisms(direct_sum(hamming(3), hamming(3))).order, 2 * 168 * 168);

  const Element prime = (Element{1} << 31) - 1;
  const LinearCode evenly_spaced = grs({0, 1, 2, 3, 4, 5}, 3, prime);
  EXPECT_EQ(automorphisms(evenly_spaced).order, 2 * (prime - 1));
  Random random(5);
  expect_recognised_after_scrambling(evenly_spaced, Equivalence::monomial, random);
}

TEST(Automorphisms, ObeyTheBudget) {
  EXPECT_THROW(static_cast<void>(automorphisms(golay(24), Equivalence::monomial, {.time_limit = 0})), LimitReached);
  EXPECT_THROW(static_cast<void>(automorphisms(golay(24), Equivalence::monomial, {.memory_limit = 100000})),
               LimitReached);
  EXPECT_THROW(static_cast<void>(automorphisms(random_code(40, 20, (Element{1} << 31) - 1))), LimitReached);
}

}  // namespace
}  // namespace fqcodes::test
