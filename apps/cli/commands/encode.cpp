#include <fqcodes/codes/textbook/explain.hpp>

#include "cli/command.hpp"
#include "cli/words.hpp"

namespace fqcodes::cli {
namespace {

Status run_encode(Context& context) {
  const LinearCode code = context.code();
  map_words(
      context, {code.field(), code.dimension(), "the message"}, {"message", "codeword"},
      [&](const Matrix& messages) { return code.encode(messages); },
      [&](const Vector& message) { return explain_encode(code, message, context.elements()); });
  return Status::done;
}

}  // namespace

Command encode_command() {
  return {.name = "encode",
          .summary = "Turn each message u into its codeword uG.",
          .operands = {code_operand(), words_operand("MESSAGE")},
          .options = {explain_option(), elements_option()},
          .examples = {"encode 'hamming(3)' 1011 0001", "encode \"1012;0111\" -q 3 21 --explain",
                       "encode \"1,12;0,7\" -q 16 2,9 --elements power"},
          .run = run_encode};
}

}  // namespace fqcodes::cli
