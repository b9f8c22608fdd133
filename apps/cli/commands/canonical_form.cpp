#include <fqcodes/codes/equivalence/equivalence.hpp>
#include <fqcodes/codes/formats/write.hpp>

#include "cli/command.hpp"
#include "cli/isometries.hpp"
#include "cli/matrix_record.hpp"

namespace fqcodes::cli {
namespace {

Status run_canonical_form(Context& context) {
  const Equivalence by = chosen_equivalence(context);
  const LinearCode code = context.code();
  const CanonicalForm form = canonical_form(code, by, context.budget());
  if (context.json()) {
    Record record = matrix_record(context, form.code, MatrixKind::generator);
    record.insert(record.end(), {{"by", to_string(by)}, {"map", record_of(form.map)}});
    context.print(record);
  } else {
    context.out() << format_code(form.code);
  }
  return Status::done;
}

}  // namespace

Command canonical_form_command() {
  return {.name = "canonical-form",
          .summary = "Print a generator matrix that is the same for all equivalent codes.",
          .operands = {code_operand()},
          .options = {equivalence_option()},
          .examples = {"canonical-form 'hamming(3)'", "canonical-form \"1012;0111\" -q 3 --by permutation --json"},
          .run = run_canonical_form};
}

}  // namespace fqcodes::cli
