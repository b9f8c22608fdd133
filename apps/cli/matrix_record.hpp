#pragma once

#include <fqcodes/codes/formats/detail/writing.hpp>
#include <fqcodes/fields/detail/resources.hpp>

#include "cli/context.hpp"

namespace fqcodes::cli {

/// The JSON members that give a matrix of a code, in a shape that the command reads back.
[[nodiscard]] inline Record matrix_record(Context& context, const LinearCode& code, MatrixKind of) {
  const Matrix& rows = detail::matrix_of_kind(code, of);
  detail::require_memory(8.0 * static_cast<double>(rows.rows() * rows.columns()), context.budget().memory_limit,
                         "the matrix as JSON", "a sparse one fits as alist or mtx");
  return {{"q", code.field()->order()},
          {"modulus", code.field()->modulus()},
          {"n", code.length()},
          {"of", to_string(of)},
          {"rows", rows}};
}

}  // namespace fqcodes::cli
