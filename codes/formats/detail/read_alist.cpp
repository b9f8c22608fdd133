// MacKay's alist: "n m [q]", the two greatest weights, the weights of the columns and of the rows, then the entries of
// each column and again of each row, counted from 1. Zeros pad the lists. With q, each index is followed by a value.
#include <fmt/core.h>

#include <array>

#include <fqcodes/codes/formats/detail/reading.hpp>
#include <fqcodes/codes/formats/detail/text.hpp>

namespace fqcodes::detail {
namespace {

class AlistReader {
 public:
  AlistReader(const Reading& reading, Span body)
      : reading_(reading), source_(reading.source), body_(body), tokens_(source_, body) {}

  Matrix read() {
    const std::uint64_t n = number("the number of columns");
    const std::uint64_t m = number("the number of rows");
    std::optional<NamedField> declared;
    if (!tokens_.peek().ends_line()) {
      const std::size_t offset = tokens_.peek().offset;
      declared = {number("the order of the field"), offset};
    }
    if (!tokens_.peek().ends_line())
      tokens_.fail_expecting("the end of the line: an alist begins with n, m and perhaps q");
    field_ = find_entry_rules(reading_, body_, declared).field;
    if (declared) dialect_ = choose_dialect(declared->offset);
    const std::size_t room = body_.end - body_.begin;
    if (n > room || m > room) {
      source_.fail(body_.begin,
                   fmt::format("the text is cut short, or no alist: it declares {} columns and {} rows in {} bytes", n,
                               m, room));
    }
    const std::uint64_t column_limit = number("the greatest column weight");
    const std::uint64_t row_limit = number("the greatest row weight");
    const std::vector<std::uint64_t> column_weights = weights(n, column_limit, "column");
    const std::vector<std::uint64_t> row_weights = weights(m, row_limit, "row");

    Matrix matrix = declared_matrix(source_, body_.begin, field_, m, n, reading_.job);
    std::vector<std::uint64_t> found(m);
    for (std::size_t j = 0; j < n; ++j) {
      for (std::uint64_t left = column_weights[j]; left > 0; --left) {
        const Entry entry = read_entry(m, "row");
        if (matrix(entry.index, j) != 0)
          source_.fail(entry.offset, fmt::format("column {} lists row {} twice", j + 1, entry.index + 1));
        matrix.row(entry.index).set(j, entry.value);
        ++found[entry.index];
      }
    }
    check_rows(matrix, row_weights, found);
    skip_padding();
    if (tokens_.peek().kind != TokenKind::end) tokens_.fail_expecting("the end of the alist");
    return matrix;
  }

 private:
  struct Entry {
    std::size_t index;
    Element value;
    std::size_t offset;
  };

  std::uint64_t number(std::string_view what) {
    tokens_.skip_newlines();
    return tokens_.whole_number(what);
  }

  [[nodiscard]] AlistDialect choose_dialect(std::size_t offset) const {
    constexpr std::string_view marker = "dialect: ";
    const std::size_t at = source_.text({0, body_.begin}).find(marker);
    const std::optional<AlistDialect> given = reading_.options.dialect;
    if (at == std::string_view::npos && !given) {
      source_.fail(offset,
                   "alists over larger fields disagree on what a value v means; pass --dialect integer (the element "
                   "numbered v), power (a^v) or power-plus-one (a^(v-1))");
    }
    if (at == std::string_view::npos) return *given;
    const std::string_view name = trimmed(source_.text({at + marker.size(), source_.line_end(at)}));
    if (!given) return parse_alist_dialect(excerpt(name));
    if (name != to_string(*given))
      source_.fail(at, fmt::format("the text names another dialect than {}", to_string(*given)));
    return *given;
  }

  std::vector<std::uint64_t> weights(std::size_t count, std::uint64_t limit, std::string_view kind) {
    const std::string what = fmt::format("the weight of a {}", kind);
    std::vector<std::uint64_t> result;
    while (result.size() < count) {
      tokens_.skip_newlines();
      const std::size_t offset = tokens_.peek().offset;
      result.push_back(number(what));
      if (result.back() > limit) {
        source_.fail(offset, fmt::format("{} {} has weight {}, above the declared greatest of {}", kind, result.size(),
                                         result.back(), limit));
      }
    }
    if (!tokens_.peek().ends_line()) tokens_.fail_expecting(fmt::format("the end of the {} {} weights", count, kind));
    return result;
  }

  void skip_padding() {
    while (tokens_.peek().kind == TokenKind::newline || tokens_.peek().text == "0") tokens_.next();
  }

  Entry read_entry(std::size_t count, std::string_view kind) {
    constexpr std::size_t entries_between_checks = 1 << 14;
    if (++entries_ % entries_between_checks == 0) reading_.job.check();
    skip_padding();
    const std::size_t offset = tokens_.peek().offset;
    const std::uint64_t index = number(kind == "row" ? "the number of a row" : "the number of a column");
    if (index == 0 || index > count) {
      source_.fail(offset, fmt::format("there is no {} {}: they are numbered 1 to {}", kind, index, count));
    }
    return {index - 1, dialect_ ? read_value() : 1, offset};
  }

  Element read_value() {
    const std::size_t offset = tokens_.peek().offset;
    const std::uint64_t value = number("the value of an entry");
    const std::uint64_t least = dialect_ == AlistDialect::power ? 0 : 1;
    if (value < least || value > field_->order() - 2 + least) {
      source_.fail(offset,
                   fmt::format("{} is no non-zero element of {} in the dialect {}, whose values are {} to {}", value,
                               field_->name(), to_string(*dialect_), least, field_->order() - 2 + least));
    }
    return dialect_ == AlistDialect::integer ? value : field_->power(field_->primitive_element(), value - least);
  }

  void check_rows(const Matrix& matrix, const std::vector<std::uint64_t>& declared,
                  const std::vector<std::uint64_t>& found) {
    std::vector<std::size_t> listed_in(matrix.columns(), matrix.rows());
    for (std::size_t i = 0; i < matrix.rows(); ++i) {
      skip_padding();
      if (declared[i] != found[i]) {
        source_.fail(tokens_.peek().offset, fmt::format("row {} has the declared weight {}, but the columns give it {}",
                                                        i + 1, declared[i], found[i]));
      }
      for (std::uint64_t left = declared[i]; left > 0; --left) {
        const Entry entry = read_entry(matrix.columns(), "column");
        if (matrix(i, entry.index) != entry.value || listed_in[entry.index] == i) {
          source_.fail(entry.offset,
                       fmt::format("the lists of row {} and of column {} disagree", i + 1, entry.index + 1));
        }
        listed_in[entry.index] = i;
      }
    }
  }

  const Reading& reading_;
  const Source& source_;
  Span body_;
  Tokenizer tokens_;
  FieldPtr field_;
  std::optional<AlistDialect> dialect_;
  std::size_t entries_ = 0;
};

}  // namespace

bool looks_like_alist(const Source& source, Span body) {
  if (lower_case(source.name()).ends_with(".alist")) return true;
  Tokenizer tokens(source, body);
  const std::uint64_t n = digits_value(tokens.peek().text).value_or(0);
  std::array<std::size_t, 4> counts{};
  for (std::size_t line = 0; line < counts.size(); ++line) {
    for (; !tokens.peek().ends_line(); ++counts[line]) {
      if (tokens.next().kind != TokenKind::digits || (line < 2 && counts[line] == 3)) return false;
    }
    tokens.skip_newlines();
  }
  if (n == 0 || counts[0] < 2 || counts[1] != 2 || (counts[2] != n && counts[2] <= 3)) return false;
  if (counts[0] != 2 || counts[2] != 2 || (counts[3] != 2 && counts[3] != 0)) return true;
  // A 2 x 2 alist has the shape of a matrix of two columns.
  return source.text({0, body.begin}).find("alist") != std::string_view::npos;
}

Matrix read_alist(const Reading& reading, Span body) { return AlistReader(reading, body).read(); }

}  // namespace fqcodes::detail
