// Code expressions, such as "extend(hamming(3, q=4))": Python's call syntax over the functions of the registry.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes {

struct ExpressionOptions {
  /// The field of a call that gives no `q`, and of one whose `q` is its order. Null means GF(2).
  FieldPtr field = nullptr;
  /// One budget for the whole expression.
  Budget budget = {};
  /// Whether `read("file")` is allowed. Turn it off for text from a file or a stranger: a `Structure::expression` never
  /// needs it.
  bool read_files = true;
  /// Receives remarks, such as the rank of a generator matrix with dependent rows.
  std::function<void(const std::string&)> note = nullptr;
};

/// The code that an expression describes. An `InvalidInput` gives the column of the fault. To rebuild a code from its
/// `Structure::expression`, leave `options.field` null.
[[nodiscard]] LinearCode evaluate(std::string_view expression, const ExpressionOptions& options = {});

}  // namespace fqcodes
