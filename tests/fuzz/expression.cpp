// Any text is refused with the library's own error, or gives a code that its stored expression rebuilds.
#include <optional>

#include <fqcodes/codes/formats/expression.hpp>
#include <fqcodes/codes/structure.hpp>

#include "harness.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace fqcodes;
  fuzz::Input input(data, size);
  std::optional<LinearCode> code;
  try {
    code = evaluate(input.text, {.q = input.pick_field(), .read_files = false}, fuzz::small_budget());
  } catch (const Error&) {
    return 0;
  }
  if (code->structure().expression.empty() || code->length() > 200) return 0;
  try {
    const LinearCode again = evaluate(code->structure().expression, {.read_files = false}, fuzz::small_budget());
    fuzz::require(again.generator_matrix() == code->generator_matrix(), "the stored expression rebuilds the code");
  } catch (const LimitReached&) {
  }
  return 0;
}
