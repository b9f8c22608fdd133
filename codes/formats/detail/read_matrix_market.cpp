// MatrixMarket: a banner, comments, the size, and then "row column value" lines or all values column by column.
#include <fmt/core.h>

#include <algorithm>

#include <fqcodes/codes/formats/detail/reading.hpp>
#include <fqcodes/codes/formats/detail/text.hpp>

namespace fqcodes::detail {
namespace {

constexpr std::string_view market_mark = "%%matrixmarket";

struct MarketBanner {
  bool coordinate = false;
  bool pattern = false;
  bool mirrored = false;
  bool skew = false;
};

MarketBanner read_banner(const Source& source) {
  if (!looks_like_matrix_market(source)) source.fail(0, "a MatrixMarket file begins with %%MatrixMarket");
  const std::size_t begin = source.text().find('%') + market_mark.size();
  Tokenizer tokens(source, {begin, source.line_end(begin)});
  const auto word = [&](std::string_view choices) {
    if (!is_among(lower_case(tokens.peek().text), choices)) tokens.fail_expecting(fmt::format("one of: {}", choices));
    return lower_case(tokens.next().text);
  };
  word("matrix");
  MarketBanner banner;
  banner.coordinate = word("coordinate array") == "coordinate";
  const std::string values =
      word(banner.coordinate ? "integer real double unsigned pattern" : "integer real double unsigned");
  if (values == "unsigned" && tokens.accept('-')) word("integer");
  banner.pattern = values == "pattern";
  const std::string symmetry = word("general symmetric skew");
  banner.mirrored = symmetry != "general";
  banner.skew = symmetry == "skew";
  return banner;
}

class MarketEntries {
 public:
  MarketEntries(const Reading& reading, Tokenizer& tokens, const MarketBanner& banner, const EntryRules& rules,
                Matrix& matrix)
      : reading_(reading), tokens_(tokens), banner_(banner), entries_(reading.source, rules), matrix_(matrix) {}

  void read_coordinates(std::uint64_t count) {
    for (; count > 0; --count) {
      tokens_.skip_newlines();
      const std::size_t offset = tokens_.peek().offset;
      const std::uint64_t i = tokens_.whole_number("another entry, as the size line declares");
      const std::uint64_t j = tokens_.whole_number("the number of a column");
      if (i == 0 || j == 0 || i > matrix_.rows() || j > matrix_.columns()) {
        reading_.source.fail(
            offset, fmt::format("({}, {}) lies outside the {} x {} matrix, whose rows and columns count from 1", i, j,
                                matrix_.rows(), matrix_.columns()));
      }
      if (matrix_(i - 1, j - 1) != 0)
        reading_.source.fail(offset, fmt::format("the entry ({}, {}) is given twice", i, j));
      read_value(i - 1, j - 1);
      if (!tokens_.peek().ends_line()) tokens_.fail_expecting("the end of the line");
    }
  }

  void read_array() {
    for (std::size_t j = 0; j < matrix_.columns(); ++j) {
      for (std::size_t i = banner_.mirrored ? j + (banner_.skew ? 1 : 0) : 0; i < matrix_.rows(); ++i) {
        tokens_.skip_newlines();
        read_value(i, j);
      }
    }
  }

 private:
  void read_value(std::size_t i, std::size_t j) {
    constexpr std::size_t values_between_checks = 1 << 14;
    if (++values_ % values_between_checks == 0) reading_.job.check();
    const Element value = banner_.pattern ? 1 : entries_.read(tokens_);
    matrix_.row(i).set(j, value);
    if (banner_.mirrored && i != j) matrix_.row(j).set(i, banner_.skew ? matrix_.field()->negate(value) : value);
  }

  const Reading& reading_;
  Tokenizer& tokens_;
  MarketBanner banner_;
  EntryReader entries_;
  Matrix& matrix_;
  std::size_t values_ = 0;
};

}  // namespace

bool looks_like_matrix_market(const Source& source) {
  return lower_case(trimmed(source.text()).substr(0, market_mark.size())) == market_mark;
}

Matrix read_matrix_market(const Reading& reading) {
  const Source& source = reading.source;
  const MarketBanner banner = read_banner(source);
  Tokenizer tokens(source, {0, source.text().size()});
  tokens.skip_newlines();
  const Span body{tokens.peek().offset, source.text().size()};
  const std::uint64_t rows = tokens.whole_number("the number of rows");
  const std::uint64_t columns = tokens.whole_number("the number of columns");
  const std::uint64_t count = banner.coordinate ? tokens.whole_number("the number of entries") : 0;
  if (!tokens.peek().ends_line()) tokens.fail_expecting("the end of the size line");
  if (banner.mirrored && rows != columns) source.fail(body.begin, "a symmetric matrix must be square");
  const double values = banner.coordinate ? static_cast<double>(count)
                                          : static_cast<double>(rows) * (static_cast<double>(columns) - 1) / 2;
  if (values > static_cast<double>(body.end - body.begin)) {
    source.fail(body.begin, "the text is cut short: it has no room for the entries that this line declares");
  }

  const EntryRules rules = find_entry_rules(reading, body);
  Matrix matrix = declared_matrix(source, body.begin, rules.field, rows, columns, reading.job);
  MarketEntries entries(reading, tokens, banner, rules, matrix);
  if (banner.coordinate) {
    entries.read_coordinates(count);
  } else {
    entries.read_array();
  }
  tokens.skip_newlines();
  if (tokens.peek().kind != TokenKind::end) tokens.fail_expecting("no more entries than the size line declares");
  return matrix;
}

}  // namespace fqcodes::detail
