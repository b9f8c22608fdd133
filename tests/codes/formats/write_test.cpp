#include <sys/resource.h>

#include <csignal>

#include <fqcodes/codes/constructions/constructions.hpp>
#include <fqcodes/codes/families/families.hpp>
#include <fqcodes/codes/formats/detail/named_text.hpp>
#include <fqcodes/codes/formats/read.hpp>
#include <fqcodes/codes/formats/write.hpp>
#include <fqcodes/codes/jobs/detail/files.hpp>
#include <fqcodes/codes/structure.hpp>

#include "support/support.hpp"
#include "support/text.hpp"

namespace fqcodes::test {
namespace {

TEST(Write, EveryFormReadsBack) {
  Random random(7);
  for (const FieldPtr& field : {gf(2), gf(3), gf(4), gf(9), gf(11), gf(16), gf(256, "x^8+x^4+x^3+x+1"), gf(9, "x^2+1"),
                                gf(65537), gf(576460752303423433)}) {
    for (const auto& [rows, columns] : {std::pair(1, 1), {1, 2}, {3, 1}, {2, 2}, {3, 2}, {8, 2}, {4, 3}, {2, 65}}) {
      const Matrix written = random.matrix(field, rows, columns);
      for (int i = 0; i <= static_cast<int>(Format::json); ++i) {
        const auto format = static_cast<Format>(i);
        const std::string text = format_matrix(written, {.format = format});
        SCOPED_TRACE(text);
        EXPECT_EQ(detail::parse_named_matrix(
                      "m", text, {.q = format == Format::csv ? std::optional<Alphabet>(field) : std::nullopt}),
                  written);
        EXPECT_EQ(detail::parse_named_matrix("m", text, {.q = field, .format = format}), written);
      }
    }
  }
}

TEST(Write, PowersAndPolynomialsReadBack) {
  Random random(8);
  for (const Element q : {2, 4, 9, 27, 256}) {
    const Matrix written = random.matrix(gf(q), 3, 9);
    for (const Notation elements : {Notation::power, Notation::polynomial}) {
      for (const Format format : {Format::text, Format::csv, Format::latex}) {
        EXPECT_EQ(parse_matrix(format_matrix(written, {.format = format, .elements = elements}), {.q = gf(q)}),
                  written);
      }
    }
  }
  EXPECT_REFUSED(format_matrix(matrix("12", 5), {.elements = Notation::power}), "powers");
}

TEST(Write, TheZeroCodeAndTheWholeSpaceReadBack) {
  for (const LinearCode& code : {generator(matrix("00")), generator(matrix("000", 3)), generator(matrix("10;01"))}) {
    for (int i = 0; i <= static_cast<int>(Format::json); ++i) {
      const std::string text = format_code(code, {.format = static_cast<Format>(i)});
      EXPECT_TRUE(detail::parse_named_code("m", text, {.q = code.field()}) == code) << text;
    }
  }
}

TEST(Write, JsonKeepsBothMatricesAndTheConstruction) {
  Random random(9);
  std::vector<LinearCode> codes = {hamming(3), extend(hamming(2, gf(3))), parity_check(matrix("1101;0111;1010"))};
  for (int i = 0; i < trials(10); ++i) {
    codes.push_back(awkward_code(random, gf(9, "x^2+1"), 6, 3));
    codes.push_back(dual(codes.back()));
    codes.push_back(extend(codes.back()));
  }
  for (const LinearCode& code : codes) {
    for (const std::optional<MatrixKind> of :
         {std::optional<MatrixKind>(), {MatrixKind::generator}, {MatrixKind::parity_check}}) {
      const LinearCode again = parse_code(format_code(code, {.format = Format::json, .of = of}));
      EXPECT_EQ(again.generator_matrix(), code.generator_matrix());
      EXPECT_EQ(again.parity_check_matrix(), code.parity_check_matrix());
      EXPECT_EQ(again.structure().expression, code.structure().expression);
    }
  }
  EXPECT_EQ(format_code(hamming(2, gf(4)), {.format = Format::json}),
            detail::read_file("tests/codes/formats/samples/version_1.json"));
}

// GAP 4.12 loads these texts as the matrices that were written.
TEST(Write, Gap) {
  EXPECT_EQ(format_matrix(matrix("013", 8), {.format = Format::gap}),
            "# Matrix over GF(8), modulus x^3 + x + 1\nM := [\n  [0*Z(2), Z(8)^0, Z(8)^3]\n];\n");
  EXPECT_EQ(format_matrix(matrix("012", 3), {.format = Format::gap}),
            "# Matrix over GF(3)\nM := [\n  [0, 1, 2]\n] * One(GF(3));\n");
}

TEST(Files, AFailedWriteLeavesTheOldFile) {
  const ScratchFolder folder;
  write(hamming(3), folder / "code.alist");
  const std::string before = detail::read_file(folder / "code.alist");
  EXPECT_TRUE(before.starts_with("7 3\n3 4\n"));

  // A limit on the size of files fails a write part-way, as a full disk does.
  rlimit old{};
  getrlimit(RLIMIT_FSIZE, &old);
  const rlimit small{100, old.rlim_max};
  const auto handler = std::signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &small);
  const auto refused = refuses([&] { write(hamming(6), folder / "code.alist"); }, {"cannot write", "code.alist"});
  setrlimit(RLIMIT_FSIZE, &old);
  std::signal(SIGXFSZ, handler);
  EXPECT_TRUE(refused);
  EXPECT_EQ(detail::read_file(folder / "code.alist"), before);
  EXPECT_EQ(folder.file_count(), 1);
  EXPECT_REFUSED(write(hamming(3), folder / "absent/code.txt"), "No such file");
}

TEST(Files, ALinkAndThePermissionsSurvive) {
  namespace fs = std::filesystem;
  const ScratchFolder folder;
  const fs::perms private_file = fs::perms::owner_read | fs::perms::owner_write;
  detail::write_file_atomically(folder / "real", "old");
  fs::permissions(folder / "real", private_file);
  fs::create_symlink("real", folder / "link");
  detail::write_file_atomically(folder / "link", "new");
  EXPECT_TRUE(fs::is_symlink(folder / "link"));
  EXPECT_EQ(detail::read_file(folder / "real"), "new");
  EXPECT_EQ(fs::status(folder / "real").permissions(), private_file);
}

}  // namespace
}  // namespace fqcodes::test
