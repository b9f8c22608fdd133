#include <fqcodes/codes/textbook/tables.hpp>

#include <fmt/core.h>

#include <array>

#include <fqcodes/codes/codewords.hpp>
#include <fqcodes/codes/cosets/coset_table.hpp>
#include <fqcodes/codes/cosets/standard_array.hpp>
#include <fqcodes/codes/detail/field_power.hpp>
#include <fqcodes/codes/detail/names.hpp>
#include <fqcodes/codes/formats/detail/element_writer.hpp>
#include <fqcodes/codes/jobs/detail/job.hpp>
#include <fqcodes/codes/textbook/detail/grid.hpp>
#include <fqcodes/codes/textbook/detail/limits.hpp>
#include <fqcodes/fields/detail/modulus.hpp>

namespace fqcodes {
namespace {

constexpr std::array<std::string_view, 4> table_format_names = {"text", "markdown", "latex", "csv"};

// Writes the cells of a table in one notation and format.
class CellWriter {
 public:
  CellWriter(const FieldPtr& field, Notation notation, TableFormat format)
      : latex_(format == TableFormat::latex),
        writer_(field, notation, latex_ ? detail::Markup::latex : detail::Markup::plain) {}

  [[nodiscard]] std::string math(const std::string& text) const {
    return latex_ && !text.empty() ? "$" + text + "$" : text;
  }
  [[nodiscard]] std::string element(Element a) const { return math(writer_.element(a)); }
  [[nodiscard]] std::string word(ConstRow row, bool starred = false) const {
    return math(writer_.word(row) + (!starred ? "" : latex_ ? "{}^*" : "*"));
  }
  [[nodiscard]] const detail::ElementWriter& writer() const { return writer_; }

  void add_legend(detail::Grid& grid) const {
    if (!writer_.legend().empty()) grid.notes.push_back(writer_.legend() + ".");
  }

 private:
  bool latex_;
  detail::ElementWriter writer_;
};

// A word takes its cell, and its place in the text and in a copy of that.
void require_room_for_words(const detail::Job& job, const LinearCode& code, const CellWriter& cells, double words,
                            std::string_view what) {
  const auto symbol = static_cast<double>(cells.element(code.field()->order() - 1).size() + 1);
  job.require_memory(words * (64 + 3 * symbol * static_cast<double>(code.length())), what,
                     "the covering radius and the leaders' weights need far less");
}

detail::Grid element_list(const FieldPtr& field, TableFormat format) {
  const CellWriter powers(field, Notation::power, format);
  const CellWriter polynomials(field, Notation::polynomial, format);
  detail::Grid grid{{{"integer", "power", "polynomial", "inverse"}}};
  for (Element a = 0; a < field->order(); ++a) {
    grid.rows.push_back({powers.math(std::to_string(a)), powers.element(a), polynomials.element(a),
                         a == 0 ? "" : powers.math(std::to_string(field->inverse(a)))});
  }
  if (field->degree() == 1) {
    for (auto& row : grid.rows) row.erase(row.begin() + 2);
  }
  polynomials.add_legend(grid);
  if (!powers.writer().uses_root()) powers.add_legend(grid);
  return grid;
}

detail::Grid operation_table(const FieldPtr& field, const TableOptions& options, bool products) {
  const CellWriter cells(field, options.elements, options.format);
  detail::Grid grid{{{cells.math(!products ? "+" : options.format == TableFormat::latex ? "\\times" : "*")}}};
  std::vector<Element> elements(field->order());
  for (Element a = 1; a < field->order(); ++a) {
    elements[a] = options.elements == Notation::power ? field->power(field->primitive_element(), a - 1) : a;
  }
  for (const Element a : elements) {
    grid.rows[0].push_back(cells.element(a));
    grid.rows.push_back({cells.element(a)});
    for (const Element b : elements)
      grid.rows.back().push_back(cells.element(products ? field->multiply(a, b) : field->add(a, b)));
  }
  return grid;
}

}  // namespace

std::string to_string(TableFormat format) {
  return std::string(table_format_names.at(static_cast<std::size_t>(format)));
}

TableFormat parse_table_format(std::string_view name) {
  return static_cast<TableFormat>(detail::find_name(name, table_format_names, "a table format"));
}

std::string format_standard_array(const LinearCode& code, const TableOptions& options, const Budget& budget) {
  detail::Job job(budget, "the standard array");
  const CellWriter cells(code.field(), options.elements, options.format);
  require_room_for_words(job, code, cells, detail::field_power(code, code.length()), "printing the standard array");
  detail::Grid grid{{{"syndrome", "leader"}}, 2};
  for (auto word = ++codewords(code).begin(); word != std::default_sentinel; ++word) {
    grid.rows[0].push_back(cells.math("u=" + cells.writer().word(word.message())));
  }
  bool any_tie = false;
  for (const Matrix& coset : standard_array(code, job.remaining_budget())) {
    job.check();
    std::size_t lightest = 0;
    const std::size_t weight = coset.row(0).weight();
    for (std::size_t j = 0; j < coset.rows(); ++j) lightest += coset.row(j).weight() == weight ? 1 : 0;
    any_tie = any_tie || lightest > 1;
    grid.rows.push_back({cells.word(code.syndrome(coset.row_vector(0)).row())});
    for (std::size_t j = 0; j < coset.rows(); ++j) {
      grid.rows.back().push_back(cells.word(coset.row(j), lightest > 1 && coset.row(j).weight() == weight));
    }
  }
  if (any_tie) grid.notes.push_back("A star marks the words that tie for leader of their row.");
  cells.add_legend(grid);
  return detail::render(grid, options.format);
}

std::string format_syndrome_table(const LinearCode& code, const TableOptions& options, const Budget& budget) {
  detail::Job job(budget, "the syndrome table");
  const CellWriter cells(code.field(), options.elements, options.format);
  double words = 3 * detail::field_power(code, code.redundancy());
  require_room_for_words(job, code, cells, words, "printing the syndrome table");
  const CosetTable table(code, job.remaining_budget());
  detail::Grid grid{{{"syndrome", "leader", "weight", "ties with"}}};
  std::size_t most_ties = 0;
  for (std::uint64_t coset = 0; coset < table.size(); ++coset) {
    job.check();
    const Matrix leaders = table.tied_leaders(coset, job.remaining_budget());
    if (leaders.rows() - 1 > most_ties) {
      // Every row is padded to the widest.
      most_ties = leaders.rows() - 1;
      words = static_cast<double>(table.size()) * static_cast<double>(most_ties + 3);
      require_room_for_words(job, code, cells, words, "printing the syndrome table");
    }
    std::vector<std::string> ties;
    for (std::size_t i = 1; i < leaders.rows(); ++i) ties.push_back(cells.word(leaders.row(i)));
    grid.rows.push_back({cells.word(table.syndrome(coset).row()),
                         cells.word(leaders.row(0), !ties.empty() && options.format != TableFormat::csv),
                         std::to_string(table.weight(coset)),
                         detail::join(ties, options.format == TableFormat::latex ? " \\quad " : " ")});
  }
  cells.add_legend(grid);
  return detail::render(grid, options.format);
}

std::string format_field(const Alphabet& q, const TableOptions& options) {
  const FieldPtr& field = q.field();
  const CellWriter cells(field, options.elements, options.format);
  const Element p = field->characteristic();
  const std::string modulus = options.format == TableFormat::latex ? cells.writer().polynomial(field->modulus(), "x")
                                                                   : detail::modulus_text(p, field->modulus());
  std::vector<std::string> parts;
  if (options.format != TableFormat::csv || field->order() > detail::largest_listed_field) {
    const std::string what = field->degree() == 1
                                 ? fmt::format("the integers modulo {}", p)
                                 : fmt::format("polynomials over GF({}) with the modulus {}", p, cells.math(modulus));
    parts.push_back(
        fmt::format("{}: {}. The least primitive element is {}.\n", field->name(), what, field->primitive_element()));
  }
  if (field->order() <= detail::largest_listed_field)
    parts.push_back(detail::render(element_list(field, options.format), options.format));
  for (const bool products : {false, true}) {
    if (field->order() > detail::largest_tabulated_field) break;
    parts.push_back(detail::render(operation_table(field, options, products), options.format));
  }
  return detail::join(parts, options.format == TableFormat::latex ? "\n\\medskip\n" : "\n");
}

}  // namespace fqcodes
