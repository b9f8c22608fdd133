#include <cmath>

#include <fqcodes/codes/cosets/coset_table.hpp>
#include <fqcodes/codes/cosets/covering_radius.hpp>
#include <fqcodes/codes/cosets/standard_array.hpp>
#include <fqcodes/codes/detail/sizes.hpp>
#include <fqcodes/codes/jobs/detail/job.hpp>
#include <fqcodes/codes/textbook/explain.hpp>
#include <fqcodes/codes/textbook/tables.hpp>

#include "cli/command.hpp"

namespace fqcodes::cli {
namespace {

// JSON is built in memory, where it is copied a few times.
void require_room_for_json(const detail::Job& job, const LinearCode& code, double words, const char* what) {
  const auto symbol = static_cast<double>(std::to_string(code.field()->order()).size() + 1);
  job.require_memory(4 * words * (static_cast<double>(code.length()) * symbol + 32), what,
                     "leave it out for the counts alone");
}

Json syndrome_table_json(const CosetTable& table, detail::Job& job) {
  require_room_for_json(job, table.code(), 2 * static_cast<double>(table.size()), "the syndrome table as JSON");
  std::vector<Json> rows;
  for (std::uint64_t coset = 0; coset < table.size(); ++coset) {
    job.check();
    rows.emplace_back(Record{{"syndrome", table.syndrome(coset)},
                             {"leader", table.leader(coset)},
                             {"weight", table.weight(coset)},
                             {"tied", table.is_tied(coset)}});
  }
  return rows;
}

Record cosets_record(Context& context, const LinearCode& code) {
  detail::Job job(context.budget(), "the coset tables");
  Record tables;
  std::optional<CosetTable> table;
  if (context.flag("--array")) {
    const double words = detail::field_power(code, code.length());
    require_room_for_json(job, code, words, "the standard array as JSON");
    tables.emplace_back("array", standard_array(code, context.budget()));
  }
  if (context.flag("--table"))
    tables.emplace_back("table", syndrome_table_json(table.emplace(code, context.budget()), job));
  const std::vector<std::uint64_t> weights = table ? table->leader_weights() : leader_weights(code, context.budget());
  std::vector<std::string> counts;
  counts.reserve(weights.size());
  for (const std::uint64_t count : weights) counts.push_back(std::to_string(count));
  tables.insert(tables.begin(), {{"covering_radius", weights.size() - 1}, {"leader_weights", counts}});
  return tables;
}

std::string cosets_text(Context& context, const LinearCode& code, const TableOptions& options) {
  std::string tables;
  if (context.flag("--array")) tables = format_standard_array(code, options, context.budget());
  if (context.flag("--table"))
    tables += (tables.empty()                         ? ""
               : options.format == TableFormat::latex ? "\n\\medskip\n"
                                                      : "\n") +
              format_syndrome_table(code, options, context.budget());
  if (options.format != TableFormat::text) return tables;
  const std::vector<std::uint64_t> weights = leader_weights(code, context.budget());
  Facts facts = {{"covering radius", std::to_string(weights.size() - 1)}};
  for (std::size_t weight = 0; weight < weights.size(); ++weight) {
    facts.emplace_back("cosets of weight " + std::to_string(weight), std::to_string(weights[weight]));
  }
  return tables + (tables.empty() ? "" : "\n") + format_facts(facts);
}

Status run_cosets(Context& context) {
  const TableOptions options{parse_table_format(context.text("--to").value_or("text")), context.elements()};
  if (options.format != TableFormat::text && !context.flag("--table") && !context.flag("--array")) {
    throw InvalidInput("--to is for a table; add --table or --array");
  }
  const LinearCode code = context.code();
  context.report([&] { return cosets_record(context, code); }, [&] { return cosets_text(context, code, options); },
                 [&] { return explain_cosets(code, options.elements, context.budget()); });
  return Status::done;
}

}  // namespace

Command cosets_command() {
  return {.name = "cosets",
          .summary = "Print the covering radius, the weights of the coset leaders, and their tables.",
          .operands = {code_operand()},
          .options = {{"--table", "", "Print each syndrome with its leader and the words that tie with it."},
                      {"--array", "", "Print the standard array."},
                      {"--to", "FORMAT", "The form of those two: text, markdown, latex or csv."},
                      explain_option(),
                      elements_option()},
          .examples = {"cosets 'extend(hamming(4))'", "cosets \"100011;010101;001110\" --table --explain",
                       "cosets \"1011;0101\" --array --to latex"},
          .run = run_cosets};
}

}  // namespace fqcodes::cli
