#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include <fqcodes/codes/jobs/detail/job.hpp>
#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes::detail {

/// The columns of H on its independent rows, grouped into points: the classes of proportional non-zero columns.
struct CheckColumns {
  static constexpr std::size_t no_point = std::numeric_limits<std::size_t>::max();

  struct Point {
    /// The first column of the class.
    std::size_t position;
    std::size_t columns;
  };
  /// A column is `scale` times the first column of `point`. A zero column has `no_point`.
  struct Column {
    std::size_t point;
    Element scale;
  };

  CheckColumns(const LinearCode& code, Job& job);

  /// The rows of H that do not depend on earlier ones, last first: the order of the digits of a coset's number.
  Positions rows;
  /// Row j is column j of H on those rows.
  Matrix transposed;
  /// By ascending position.
  std::vector<Point> points;
  std::vector<Column> columns;
};

/// As `Job::require_memory`. Whatever the limit, it also refuses what no address space holds.
void require_coset_memory(const Job& job, double bytes, std::string_view what, std::string_view advice);

}  // namespace fqcodes::detail
