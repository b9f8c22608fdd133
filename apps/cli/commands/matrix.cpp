#include <fqcodes/codes/detail/prose.hpp>
#include <fqcodes/codes/formats/detail/writing.hpp>
#include <fqcodes/codes/formats/write.hpp>
#include <fqcodes/codes/standard_form.hpp>
#include <fqcodes/codes/textbook/explain.hpp>
#include <fqcodes/fields/detail/positions.hpp>

#include "cli/command.hpp"
#include "cli/matrix_record.hpp"

namespace fqcodes::cli {
namespace {

WriteOptions write_options(Context& context) {
  WriteOptions options{.elements = context.elements(),
                       .note = [&context](const std::string& note) { context.note(note); }};
  if (const auto name = context.text("--to")) {
    options.format = parse_format(*name);
  } else if (const auto path = context.text("--output")) {
    options.format = detail::format_of_path(*path);
  }
  if (const auto name = context.text("--of")) options.of = parse_matrix_kind(*name);
  if (!options.of && options.format == Format::alist) options.of = MatrixKind::parity_check;
  return options;
}

void note_permutation(Context& context, const Positions& permutation) {
  if (permutation == detail::position_range(0, permutation.size())) return;
  std::vector<std::string> indices;
  for (const std::size_t position : permutation) indices.push_back(std::to_string(position));
  context.note("the columns are the code's own in the order " + detail::join(indices, " ") + ", counted from 0");
}

Status run_matrix(Context& context) {
  const WriteOptions options = write_options(context);
  const MatrixKind of = options.of.value_or(MatrixKind::generator);
  const LinearCode code = context.code();
  const bool standard = context.flag("--standard-form");
  const StandardForm shown =
      standard ? standard_form(code) : StandardForm{code, detail::position_range(0, code.length())};

  const bool to_file = context.text("--output").value_or("-") != "-";
  if (to_file) context.deliver(format_code(shown.code, options));
  if (!context.json()) note_permutation(context, shown.permutation);
  context.report(
      [&] {
        Record record = matrix_record(context, shown.code, of);
        record.emplace_back("permutation", shown.permutation);
        if (context.flag("--to") && !to_file) record.emplace_back("text", format_code(shown.code, options));
        return record;
      },
      [&] { return to_file ? "" : format_code(shown.code, options); },
      [&] { return explain_matrix(code, of, standard, context.elements()); });
  return Status::done;
}

}  // namespace

Command matrix_command() {
  return {.name = "matrix",
          .summary = "Print the generator or parity-check matrix, in any form.",
          .operands = {code_operand()},
          .options = {{"--of", "MATRIX", "generator (the default) or parity-check (the default for an alist)."},
                      {"--standard-form", "", "Reorder the columns so that G = [I | P] and H = [-P^T | I]."},
                      {"--to", "FORMAT",
                       "text, csv, latex, gap, magma, sage, matlab, numpy, mathematica, alist, mtx or json."},
                      {"-o,--output", "FILE", "Write there, in one step. Without --to, its extension picks the form."},
                      explain_option(),
                      elements_option()},
          .examples = {"matrix 'hamming(3)' --of parity-check", "matrix \"1101;0111\" --standard-form --explain",
                       "matrix 'hamming(2, q=9)' --to gap"},
          .run = run_matrix};
}

}  // namespace fqcodes::cli
