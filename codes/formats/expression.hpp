// Code expressions, such as "extend(hamming(3, q=4))": Python's call syntax over the functions of the registry.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes {

/// The deepest that calls and lists may nest in an expression.
inline constexpr std::size_t max_expression_depth = 100;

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

/// Whether the text begins as an expression does: with a name and an opening parenthesis.
[[nodiscard]] bool is_expression(std::string_view text);

/// The code that an expression describes. An `InvalidInput` gives the column of the fault. To rebuild a code from its
/// `Structure::expression`, leave `options.field` null.
[[nodiscard]] LinearCode evaluate(std::string_view expression, const ExpressionOptions& options = {});

}  // namespace fqcodes
