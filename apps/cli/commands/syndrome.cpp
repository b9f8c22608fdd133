#include <fqcodes/codes/textbook/explain.hpp>

#include "cli/command.hpp"
#include "cli/words.hpp"

namespace fqcodes::cli {
namespace {

Status run_syndrome(Context& context) {
  const LinearCode code = context.code();
  map_words(
      context, {code.field(), code.length()}, {"word", "syndrome"},
      [&](const Matrix& words) { return code.syndrome(words); },
      [&](const Vector& word) { return explain_syndrome(code, word, context.elements()); });
  return Status::done;
}

}  // namespace

Command syndrome_command() {
  return {.name = "syndrome",
          .summary = "Print the syndrome Hy^T of each word y.",
          .operands = {code_operand(), words_operand()},
          .options = {explain_option(), elements_option()},
          .examples = {"syndrome 'hamming(3)' 0000010", "syndrome -H \"110100;011010;101001\" 100011 --explain"},
          .run = run_syndrome};
}

}  // namespace fqcodes::cli
