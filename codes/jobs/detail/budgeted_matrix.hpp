#pragma once

#include <fqcodes/codes/jobs/detail/job.hpp>
#include <fqcodes/fields/matrix.hpp>

namespace fqcodes::detail {

/// A zero matrix, or `LimitReached` if it and a working copy would exceed the job's memory.
[[nodiscard]] Matrix budgeted_matrix(const Job& job, const FieldPtr& field, std::size_t rows, std::size_t columns);

/// The check alone.
void require_matrix_memory(const Job& job, const Field& field, std::size_t rows, std::size_t columns);

/// Throws `LimitReached` unless the job's memory holds that many copies of `matrix`.
void require_room_for_copies(const Job& job, double copies, const Matrix& matrix);

/// a * b on the job's threads, for shapes and fields that match. Throws `LimitReached` if the job stops.
[[nodiscard]] Matrix budgeted_product(Job& job, const Matrix& a, const Matrix& b);

}  // namespace fqcodes::detail
