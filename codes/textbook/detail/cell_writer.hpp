#pragma once

#include <fqcodes/codes/formats/detail/element_writer.hpp>
#include <fqcodes/codes/textbook/detail/grid.hpp>

namespace fqcodes::detail {

/// Writes the cells of a table in one notation and format.
class CellWriter {
 public:
  CellWriter(const FieldPtr& field, Notation notation, TableFormat format)
      : latex_(format == TableFormat::latex), writer_(field, notation, latex_ ? Markup::latex : Markup::plain) {}

  [[nodiscard]] std::string math(const std::string& text) const {
    return latex_ && !text.empty() ? "$" + text + "$" : text;
  }
  [[nodiscard]] std::string element(Element a) const { return math(writer_.element(a)); }
  [[nodiscard]] std::string word(ConstRow row, bool starred = false) const {
    return math(writer_.word(row) + (!starred ? "" : latex_ ? "{}^*" : "*"));
  }
  [[nodiscard]] const ElementWriter& writer() const { return writer_; }

  void add_legend(Grid& grid) const {
    if (!writer_.legend().empty()) grid.notes.push_back(writer_.legend() + ".");
  }

 private:
  bool latex_;
  ElementWriter writer_;
};

}  // namespace fqcodes::detail
