// Matrices and codes to text that `read` takes back.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include <fqcodes/codes/formats/format.hpp>
#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes {

struct WriteOptions {
  /// Unset means the form that the file's extension stands for, or else text.
  std::optional<Format> format = std::nullopt;
  /// Unset means G, but H in an alist, and in JSON the matrix that the code was made from.
  std::optional<MatrixKind> of = std::nullopt;
  /// For text, CSV and LaTeX. The other forms have their own.
  Notation elements = Notation::integer;
  /// Takes a remark on text that will read back as another code.
  std::function<void(const std::string&)> note = nullptr;
};

/// A matrix of the code, ending in a newline. All forms but CSV and the text of a binary G name the field. JSON also
/// keeps the other matrix and the construction. A matrix of no rows becomes one zero row, except in alist, mtx and
/// JSON.
[[nodiscard]] std::string format_code(const LinearCode& code, const WriteOptions& options = {});

/// The same for any matrix. `options.of` only says what to call it.
[[nodiscard]] std::string format_matrix(const Matrix& matrix, const WriteOptions& options = {});

/// Writes `format_code` to a file. If that fails it throws `Error`, and a file that was there is left as it was.
void write(const LinearCode& code, const std::string& path, const WriteOptions& options = {});

}  // namespace fqcodes
