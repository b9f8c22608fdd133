// The functions that build codes, by name. Expressions, `fqcodes list`, the reference page and Python share them.
#pragma once

#include <cstdint>
#include <span>
#include <variant>

#include <fqcodes/codes/formats/expression.hpp>
#include <fqcodes/fields/polynomial.hpp>

namespace fqcodes::detail {

/// What a parameter accepts. Elements are integers, and over a prime field may be negative.
enum class ParameterKind {
  /// A non-negative integer.
  integer,
  element,
  /// An order or a `FieldPtr`.
  field,
  code,
  /// A list of non-negative integers, or just one.
  positions,
  /// A list of elements, a typed word such as "1011", or a `Vector`.
  word,
  /// A list of words, a typed matrix such as "1011;0112", or a `Matrix`.
  matrix,
  /// Text such as "x^3+x+1", a list of coefficients with the constant first, or a `Polynomial`.
  polynomial,
  /// Rows of polynomials. A plain list of polynomials is one row, so a list of lists of integers is one row too.
  polynomials,
  /// A list of lists of integers.
  table,
  text,
  /// 0 or 1, written False or True.
  flag,
};

struct Parameter {
  std::string_view name;
  ParameterKind kind;
  /// As Python writes it: "2", "None". Empty if the argument is required.
  std::string_view default_value = {};
};

/// The value of an argument. `std::monostate` is Python's None, and stands for the default.
struct Argument {
  std::variant<std::monostate, std::int64_t, std::uint64_t, std::string, std::vector<Argument>, FieldPtr, LinearCode,
               Polynomial, Vector, Matrix>
      value;
  /// The parameter's name, or empty for a positional argument or an item of a list.
  std::string name = {};
};

enum class BuilderKind { family, construction, matrix };

/// The description of a function that returns a code.
struct Builder {
  std::string_view name;
  BuilderKind kind;
  std::vector<Parameter> parameters;
  /// Plain text. Its first sentence stands alone.
  std::string_view summary;
  /// An expression that calls it.
  std::string_view example;
};

/// Every builder, in the order of the reference page.
[[nodiscard]] std::span<const Builder> registry();

/// The builder of that name. Throws `InvalidInput`, suggesting the nearest name, if there is none.
[[nodiscard]] const Builder& find_builder(std::string_view name);

/// Such as "bch(n, delta, q=2, b=1)".
[[nodiscard]] std::string signature(const Builder& builder);

/// Calls a builder by Python's rules: positional arguments first, then named ones.
[[nodiscard]] LinearCode build_code(std::string_view name, std::vector<Argument> arguments,
                                    const ExpressionOptions& options = {}, const Budget& budget = {});

}  // namespace fqcodes::detail
