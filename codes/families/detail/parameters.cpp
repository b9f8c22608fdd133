#include <fqcodes/codes/families/detail/parameters.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include <fqcodes/fields/detail/checks.hpp>

namespace fqcodes::detail {

void require_between(std::size_t value, std::size_t least, std::size_t most, std::string_view what) {
  if (value >= least && value <= most) return;
  throw InvalidInput(fmt::format("{} must be from {} to {}, but is {}", what, least, most, value));
}

void require_code_length(std::size_t n) { require_between(n, 1, max_length, "the length"); }

std::string nearest_that_work(std::size_t value, std::size_t most, const std::function<bool(std::size_t)>& works) {
  std::size_t below = std::min(value, most + 1);
  while (below > 0 && (below == value || below > most || !works(below))) --below;
  std::size_t above = std::min(value, most) + 1;
  while (above <= most && !works(above)) ++above;
  if (above > most) return below == 0 ? "" : std::to_string(below);
  return below == 0 ? std::to_string(above) : fmt::format("{} and {}", below, above);
}

Matrix budgeted_matrix(const Job& job, const FieldPtr& field, std::size_t rows, std::size_t columns) {
  require_matrix_memory(job, *field, rows, columns);
  return {field, rows, columns};
}

void require_matrix_memory(const Job& job, const Field& field, std::size_t rows, std::size_t columns) {
  require_supported_size(columns, "the length");
  require_supported_size(rows, "the number of rows");
  const double row_bytes = 8 * std::ceil(static_cast<double>(columns) * field.symbol_bits() / 64);
  job.require_memory(2 * row_bytes * static_cast<double>(rows),
                     fmt::format("building a {} x {} matrix over {}", rows, columns, field.name()),
                     "choose smaller parameters");
}

}  // namespace fqcodes::detail
