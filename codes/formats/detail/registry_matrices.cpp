#include <fmt/core.h>

#include <fqcodes/codes/formats/detail/reading.hpp>
#include <fqcodes/codes/formats/detail/registry_entries.hpp>
#include <fqcodes/codes/formats/read.hpp>

namespace fqcodes::detail {
namespace {

// With no field from the call or the options, the text may name its own.
ReadOptions reading_for_call(const BoundArguments& a, bool is_parity_check) {
  return {.q = a.has("q") ? std::optional<Alphabet>(a.field()) : a.options().q,
          .parity_check = is_parity_check,
          .note = a.options().note};
}

LinearCode build_from_generator(const BoundArguments& a) {
  if (a.is_text("matrix")) return parse_code(a.text("matrix"), reading_for_call(a, false), a.budget());
  return noted_generator(*a.matrix("matrix"), a.options().note, a.budget());
}

LinearCode build_from_parity_check(const BoundArguments& a) {
  if (a.is_text("matrix")) return parse_code(a.text("matrix"), reading_for_call(a, true), a.budget());
  return parity_check(*a.matrix("matrix"), a.budget());
}

LinearCode build_from_file(const BoundArguments& a) {
  if (!a.options().read_files) throw InvalidInput("this expression may not read files");
  return read(a.text("path"), reading_for_call(a, a.flag("parity_check")), a.budget());
}

}  // namespace

// clang-format off
std::vector<RegistryEntry> matrix_entries() {
  using namespace registry_shorthand;
  return {
      {"generator", {{"matrix", matrix}, binary_q},
       "The row space of G. If its rows are dependent, the first independent ones encode.",
       "generator(\"1012;0111\", q=3)",
       build_from_generator},
      {"parity_check", {{"matrix", matrix}, binary_q},
       "The null space of H. Syndromes use H as it is given.",
       "parity_check([[1, 1, 0], [0, 1, 1]])",
       build_from_parity_check},
      {"from_matrices", {{"generator_rows", matrix}, {"check_rows", matrix}, binary_q},
     "The code that keeps both G and H, which must describe the same code.",
     "from_matrices(\"111\", \"110;011\")",
     [](Args a) { return from_matrices(*a.matrix("generator_rows"), *a.matrix("check_rows"), a.budget()); }},

    {"read", {{"path", text}, {"q", field, "None"}, {"parity_check", flag, "False"}},
       "The code in a file. The field is the one that the file names, or else GF(2).",
       "read(\"code.txt\", q=3, parity_check=True)",
       build_from_file},
  };
}
// clang-format on

}  // namespace fqcodes::detail
