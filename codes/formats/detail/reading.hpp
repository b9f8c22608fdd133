// The readers of the single forms.
#pragma once

#include <fqcodes/codes/formats/detail/row_reader.hpp>
#include <fqcodes/codes/formats/read.hpp>

namespace fqcodes::detail {

/// One call's input.
struct Reading {
  const Source& source;
  const ReadOptions& options;
  Job& job;

  /// The field that the caller asked for, or null.
  [[nodiscard]] FieldPtr given_field() const { return options.q ? options.q->field() : nullptr; }

  void note(std::size_t offset, std::string_view remark) const {
    if (options.note) options.note(source.message(offset, remark));
  }
};

/// What a text holds.
struct Document {
  Matrix matrix;
  /// Set if the form says which matrix it is.
  std::optional<MatrixKind> kind = std::nullopt;
  /// The code's other matrix, and its construction.
  std::optional<Matrix> other = std::nullopt;
  std::string construction = {};
};

/// The field that a text names at an offset. An empty modulus means that it names none.
struct NamedField {
  Element order;
  std::size_t offset;
  std::vector<Element> modulus = {};
};

/// That field, checked against the one in the options.
[[nodiscard]] FieldPtr agreed_field(const Reading& reading, const NamedField& named);
/// The field of a matrix, from the options, the text around its body and GAP's elements within it. `declared` is what
/// the form's own header says.
[[nodiscard]] EntryRules find_entry_rules(const Reading& reading, Span body,
                                          const std::optional<NamedField>& declared = std::nullopt);

[[nodiscard]] Matrix read_lines(const Reading& reading, Span body, const EntryRules& rules);
[[nodiscard]] Matrix read_latex(const Reading& reading, Span body, const EntryRules& rules);
/// Lists, with the call or statement around them.
[[nodiscard]] Matrix read_bracketed(const Reading& reading, Span body);
/// One row, with or without brackets, as `parse_word` describes it.
[[nodiscard]] Vector read_word(const Source& source, Span span, const FieldPtr& field, Positions* erasures = nullptr);
/// Takes a list of lists.
void read_nested_rows(Tokenizer& tokens, RowReader& rows);

[[nodiscard]] bool looks_like_alist(const Source& source, Span body);
[[nodiscard]] Matrix read_alist(const Reading& reading, Span body);
[[nodiscard]] bool looks_like_matrix_market(const Source& source);
[[nodiscard]] Matrix read_matrix_market(const Reading& reading);
[[nodiscard]] bool looks_like_json(const Source& source);
[[nodiscard]] Document read_json(const Reading& reading);

/// The version of the JSON form that is written, and the latest that is read.
inline constexpr std::uint64_t json_form_version = 1;

/// `generator`, with a remark to `note`, if that is set, on dependent rows.
[[nodiscard]] LinearCode noted_generator(Matrix rows, const std::function<void(const std::string&)>& note,
                                         const Budget& budget);

}  // namespace fqcodes::detail
