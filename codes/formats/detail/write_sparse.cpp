// The two forms that list the non-zero entries: alist and MatrixMarket.
#include <fmt/core.h>

#include <algorithm>

#include <fqcodes/codes/formats/detail/writing.hpp>

namespace fqcodes::detail {
namespace {

// The non-zero entries of one row or column: their places, counted from 1, and their values.
using SparseLine = std::vector<std::pair<std::size_t, Element>>;

std::size_t greatest_weight(const std::vector<SparseLine>& lines) {
  std::size_t greatest = 0;
  for (const SparseLine& line : lines) greatest = std::max(greatest, line.size());
  return greatest;
}

void append_weights(std::string& text, const std::vector<SparseLine>& lines) {
  for (std::size_t i = 0; i < lines.size(); ++i) text.append(i > 0 ? " " : "").append(std::to_string(lines[i].size()));
  text += '\n';
}

void append_padded_lists(std::string& text, const std::vector<SparseLine>& lines, bool with_values) {
  const std::size_t width = greatest_weight(lines);
  for (const SparseLine& line : lines) {
    for (std::size_t i = 0; i < width; ++i) {
      const auto [place, value] = i < line.size() ? line[i] : SparseLine::value_type{};
      text.append(i > 0 ? " " : "").append(std::to_string(place));
      if (with_values) text.append(" ").append(std::to_string(value));
    }
    text += '\n';
  }
}

}  // namespace

std::string write_alist(const NamedMatrix& named) {
  const Matrix& matrix = named.matrix;
  std::vector<SparseLine> rows(matrix.rows());
  std::vector<SparseLine> columns(matrix.columns());
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    for (const std::size_t j : matrix.row(i).support()) {
      rows[i].emplace_back(j + 1, matrix(i, j));
      columns[j].emplace_back(i + 1, matrix(i, j));
    }
  }
  const Element q = matrix.field()->order();
  std::string text;
  // Other programs allow no comments, so a binary alist has one only where it would look like a plain matrix.
  if (q > 2) text = named.heading("#") + "# alist dialect: integer\n";
  if (q == 2 && columns.size() == 2 && (rows.empty() || rows.size() == 2)) text = "# alist\n";
  text += fmt::format("{} {}{}\n{} {}\n", columns.size(), rows.size(), q > 2 ? fmt::format(" {}", q) : "",
                      greatest_weight(columns), greatest_weight(rows));
  append_weights(text, columns);
  append_weights(text, rows);
  append_padded_lists(text, columns, q > 2);
  append_padded_lists(text, rows, q > 2);
  return text;
}

std::string write_matrix_market(const NamedMatrix& named) {
  const Matrix& matrix = named.matrix;
  std::size_t count = 0;
  for (std::size_t i = 0; i < matrix.rows(); ++i) count += matrix.row(i).weight();
  std::string text = fmt::format("%%MatrixMarket matrix coordinate integer general\n{}{} {} {}\n", named.heading("%"),
                                 matrix.rows(), matrix.columns(), count);
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    for (const std::size_t j : matrix.row(i).support()) text += fmt::format("{} {} {}\n", i + 1, j + 1, matrix(i, j));
  }
  return text;
}

}  // namespace fqcodes::detail
