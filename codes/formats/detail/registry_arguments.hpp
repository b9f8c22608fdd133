#pragma once

#include <optional>

#include <fqcodes/codes/formats/detail/registry.hpp>

namespace fqcodes::detail {

/// The arguments of one call, matched to the parameters and converted on request. A fault throws `InvalidInput` and
/// names the parameter. Elements are taken from the field of the parameter `code`, or else `extension`, or else `q`.
class BoundArguments {
 public:
  BoundArguments(const Builder& builder, std::vector<Argument> arguments, const ExpressionOptions& options,
                 const Budget& budget);

  [[nodiscard]] const ExpressionOptions& options() const { return options_; }
  [[nodiscard]] const Budget& budget() const { return budget_; }
  /// Whether the argument was given, and is not None.
  [[nodiscard]] bool has(std::string_view name) const;
  [[nodiscard]] bool is_text(std::string_view name) const;

  [[nodiscard]] std::uint64_t integer(std::string_view name) const;
  [[nodiscard]] bool flag(std::string_view name) const;
  [[nodiscard]] Element element(std::string_view name) const;
  [[nodiscard]] FieldPtr field(std::string_view name = "q") const;
  [[nodiscard]] LinearCode code(std::string_view name = "code") const;
  [[nodiscard]] Positions positions(std::string_view name) const;
  [[nodiscard]] std::optional<Vector> word(std::string_view name) const;
  /// The symbols of a word. None for an omitted one.
  [[nodiscard]] std::vector<Element> elements(std::string_view name) const;
  [[nodiscard]] std::optional<Matrix> matrix(std::string_view name) const;
  [[nodiscard]] Polynomial polynomial(std::string_view name = "polynomial") const;
  [[nodiscard]] std::vector<std::vector<Polynomial>> polynomials(std::string_view name = "polynomials") const;
  [[nodiscard]] std::vector<std::vector<std::int64_t>> table(std::string_view name) const;
  [[nodiscard]] std::string text(std::string_view name) const;

 private:
  [[nodiscard]] std::optional<std::size_t> index_of(std::string_view name) const;
  [[nodiscard]] const Argument& value(std::string_view name) const;
  [[nodiscard]] FieldPtr element_field() const;

  const Builder& builder_;
  const ExpressionOptions& options_;
  const Budget& budget_;
  // One for each parameter.
  std::vector<Argument> values_;
};

/// Matches positional and named arguments to `parameters`, by Python's rules. An omitted one is None. `usage` is
/// quoted in errors.
[[nodiscard]] std::vector<Argument> match_arguments(std::span<const Parameter> parameters,
                                                    std::vector<Argument> arguments, std::string_view usage);

}  // namespace fqcodes::detail
