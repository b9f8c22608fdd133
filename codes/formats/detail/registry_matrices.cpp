#include <fmt/core.h>

#include <fqcodes/codes/detail/names.hpp>
#include <fqcodes/codes/formats/detail/registry_entries.hpp>
#include <fqcodes/codes/formats/read.hpp>

namespace fqcodes::detail {
namespace {

// With no field from the call or the options, the text may name its own.
ReadOptions reading_for_call(const BoundArguments& a, bool is_parity_check) {
  return {.field = a.has("q") ? a.field() : a.options().field,
          .parity_check = is_parity_check,
          .budget = a.budget(),
          .note = a.options().note};
}

LinearCode build_from_generator(const BoundArguments& a) {
  if (a.is_text("matrix")) return parse_code(a.text("matrix"), reading_for_call(a, false));
  Matrix rows = *a.matrix("matrix");
  const std::size_t count = rows.rows();
  LinearCode code = generator(std::move(rows), a.budget());
  if (code.dimension() < count && a.options().note) {
    a.options().note(fmt::format("G has {} but rank {}; the first independent rows encode", counted(count, "row"),
                                 code.dimension()));
  }
  return code;
}

LinearCode build_from_parity_check(const BoundArguments& a) {
  if (a.is_text("matrix")) return parse_code(a.text("matrix"), reading_for_call(a, true));
  return parity_check(*a.matrix("matrix"), a.budget());
}

LinearCode build_from_file(const BoundArguments& a) {
  if (!a.options().read_files) throw InvalidInput("this expression may not read files");
  return read(a.text("path"), reading_for_call(a, a.flag("parity_check")));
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
      {"read", {{"path", text}, {"q", field, "None"}, {"parity_check", flag, "False"}},
       "The code in a file. The field is the one that the file names, or else GF(2).",
       "read(\"code.txt\", q=3, parity_check=True)",
       build_from_file},
  };
}
// clang-format on

}  // namespace fqcodes::detail
