#include <fqcodes/codes/detail/systematic.hpp>

#include <algorithm>

#include <fqcodes/fields/detail/number_theory.hpp>

namespace fqcodes::detail {
namespace {

// The form of a matrix in which column `units[i]` is the i-th unit column, for every row i that matters.
SystematicForm form_of_unit_rows(const Matrix& matrix, const Positions& units) {
  Positions order = position_range(0, units.size());
  std::ranges::sort(order, [&](std::size_t a, std::size_t b) { return units[a] < units[b]; });
  SystematicForm form{units, complement(units, matrix.columns()),
                      Matrix(matrix.field(), units.size(), matrix.columns() - units.size())};
  std::ranges::sort(form.information);
  for (std::size_t i = 0; i < units.size(); ++i) form.redundancy.row(i).gather(matrix.row(order[i]), form.checks);
  return form;
}

}  // namespace

SystematicForm form_of_generator(Matrix matrix, const ReductionOptions& options) {
  const Positions pivots = row_reduce(matrix, options);
  return form_of_unit_rows(matrix, pivots);
}

SystematicForm form_of_parity_check(const Matrix& matrix, const ReductionOptions& options) {
  // The leftmost information set is the complement of the dual's rightmost one.
  Positions reversed = position_range(0, matrix.columns());
  std::ranges::reverse(reversed);
  Matrix reduced = matrix.select_columns(reversed);
  Positions pivots = row_reduce(reduced, options);
  for (std::size_t& pivot : pivots) pivot = reversed[pivot];
  reduced = reduced.select_columns(reversed);
  return dual_form(form_of_unit_rows(reduced, pivots));
}

std::optional<SystematicForm> form_on_unit_columns(const Matrix& matrix) {
  const std::size_t n = matrix.columns();
  std::vector<unsigned char> entries(n);  // in each column, counted up to 2
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    const ConstRow row = matrix.row(i);
    for (std::size_t j = row.next_nonzero(); j < n; j = row.next_nonzero(j + 1)) entries[j] += entries[j] < 2 ? 1 : 0;
  }
  Positions units;
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    const ConstRow row = matrix.row(i);
    std::size_t unit = n;
    for (std::size_t j = row.next_nonzero(); j < n; j = row.next_nonzero(j + 1)) {
      if (entries[j] == 1 && row[j] == 1) unit = j;
    }
    if (unit == n) return std::nullopt;
    units.push_back(unit);
  }
  return dual_form(form_of_unit_rows(matrix, units));
}

SystematicForm dual_form(const SystematicForm& form) {
  return {form.checks, form.information, -transpose(form.redundancy)};
}

Matrix generator_of_form(const SystematicForm& form) {
  Matrix result(form.redundancy.field(), form.information.size(), form.information.size() + form.checks.size());
  for (std::size_t i = 0; i < result.rows(); ++i) {
    result.row(i).set(form.information[i], 1);
    result.row(i).scatter(form.redundancy.row(i), form.checks);
  }
  return result;
}

Matrix parity_check_of_form(const SystematicForm& form) { return generator_of_form(dual_form(form)); }

Matrix encode_systematically(const SystematicForm& form, const Matrix& symbols) {
  const Matrix checks = symbols * form.redundancy;
  Matrix words(symbols.field(), symbols.rows(), form.information.size() + form.checks.size());
  for (std::size_t i = 0; i < words.rows(); ++i) {
    words.row(i).scatter(symbols.row(i), form.information);
    words.row(i).scatter(checks.row(i), form.checks);
  }
  return words;
}

Vector encode_systematically(const SystematicForm& form, const Vector& symbols) {
  Vector word(symbols.field(), form.information.size() + form.checks.size());
  word.row().scatter(symbols.row(), form.information);
  word.row().scatter((symbols * form.redundancy).row(), form.checks);
  return word;
}

Matrix syndromes_of_form(const SystematicForm& form, const Matrix& words) {
  return words.select_columns(form.checks) - words.select_columns(form.information) * form.redundancy;
}

}  // namespace fqcodes::detail
