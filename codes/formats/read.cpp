#include <fqcodes/codes/formats/read.hpp>

#include <fmt/core.h>

#include <algorithm>

#include <fqcodes/codes/detail/prose.hpp>
#include <fqcodes/codes/formats/detail/named_text.hpp>
#include <fqcodes/codes/formats/detail/reading.hpp>
#include <fqcodes/codes/formats/detail/survey.hpp>
#include <fqcodes/codes/formats/detail/text.hpp>
#include <fqcodes/codes/formats/expression.hpp>
#include <fqcodes/codes/jobs/detail/files.hpp>
#include <fqcodes/fields/detail/checks.hpp>

namespace fqcodes {
namespace detail {
namespace {

void require_shape_of_format(const Source& source, const Body& body, Format format) {
  const bool fits = format == Format::latex ? body.shape != BodyShape::brackets
                    : format == Format::text || format == Format::csv || format == Format::alist
                        ? body.shape == BodyShape::lines
                        : body.shape != BodyShape::latex;
  if (!fits) source.fail(body.span.begin, fmt::format("this matrix is not in the form {}", to_string(format)));
}

// A title or a name that says H is no reason to read another code than was asked for, but it deserves a remark.
void remark_on_role(const Reading& reading, Span body) {
  const std::string_view before = reading.source.text({0, std::min(body.begin + 3, body.end)});
  const std::string prose = lower_case(before);
  const auto assigned = [&](char name) {
    for (std::size_t at = before.find(name); at != std::string_view::npos; at = before.find(name, at + 1)) {
      const std::string_view rest = trimmed(before.substr(at + 1, 4));
      if ((at == 0 || !is_letter(before[at - 1])) && (rest.starts_with('=') || rest.starts_with(':'))) return true;
    }
    return false;
  };
  const bool says_h = assigned('H') || prose.find("check matrix") != std::string::npos ||
                      prose.find("checkmatcode") != std::string::npos;
  const bool says_g = assigned('G') || prose.find("generator matrix") != std::string::npos;
  if (says_h && !says_g && !reading.options.parity_check) {
    reading.note(body.begin,
                 "the text calls this a parity-check matrix, but it is read as a generator; pass -H if it is H");
  } else if (says_g && !says_h && reading.options.parity_check) {
    reading.note(body.begin, "the text calls this a generator matrix, but it is read as H");
  }
}

// The title of a binary BCH code often names the field of its zeros.
void remark_on_field(const Reading& reading, const Matrix& matrix, Span body) {
  if (reading.given_field() || matrix.field()->degree() == 1) return;
  if (reading.source.text({0, body.begin}).find(", modulus ") != std::string_view::npos) return;
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    for (std::size_t j = 0; j < matrix.columns(); ++j) {
      if (matrix(i, j) > 1) return;
    }
  }
  reading.note(body.begin, fmt::format("every entry is 0 or 1, but the matrix is read over {}, which the text names",
                                       matrix.field()->name()));
}

Matrix read_body(const Reading& reading, const Body& body) {
  const Source& source = reading.source;
  if (body.shape == BodyShape::brackets) return read_bracketed(reading, body.span);
  const EntryRules rules = find_entry_rules(reading, body.span);
  const std::string_view first_line = source.text({body.span.begin, source.line_end(body.span.begin)});
  if (body.shape == BodyShape::latex || first_line.find('&') < first_line.find_first_of("#%/")) {
    return read_latex(reading, body.span, rules);
  }
  Matrix matrix = read_lines(reading, body.span, rules);
  require_no_stray_row(source, body.span, matrix.columns(), rules.field->order());
  return matrix;
}

Document read_document(const Reading& reading, bool as_code) {
  const Source& source = reading.source;
  const std::optional<Format> format = reading.options.format;
  if (reading.options.q) checked_field(reading.options.q->field());
  if (format ? format == Format::json : looks_like_json(source)) return read_json(reading);
  if (format ? format == Format::mtx : looks_like_matrix_market(source)) {
    Document document{read_matrix_market(reading)};
    if (as_code) remark_on_role(reading, {source.line_end(source.text().rfind('%')), source.text().size()});
    return document;
  }
  const Body body = find_body(source);
  if (format) require_shape_of_format(source, body, *format);
  if (format ? format == Format::alist : body.shape == BodyShape::lines && looks_like_alist(source, body.span)) {
    return {read_alist(reading, body.span), MatrixKind::parity_check};
  }
  Document document{read_body(reading, body)};
  if (document.matrix.rows() == 0) source.fail(body.span.begin, "the matrix has no entries");
  remark_on_field(reading, document.matrix, body.span);
  if (as_code) remark_on_role(reading, body.span);
  return document;
}

// The code of the stored construction if that gives the stored matrices, since a file cannot vouch for a distance.
std::optional<LinearCode> rebuilt_code(const Reading& reading, const Document& document, bool is_h) {
  // A small file must not be able to ask for a huge code.
  Budget budget = reading.job.remaining_budget();
  const Matrix& stored = document.matrix;
  const std::size_t stored_bytes = (stored.rows() * stored.field()->symbol_bits() / 8 + 8) * stored.columns();
  budget.memory_limit = std::min(reading.job.memory_limit(), (std::size_t{64} << 20) + 64 * stored_bytes);
  std::string cause = "it gives other matrices";
  try {
    const LinearCode code = evaluate(document.construction, {.read_files = false}, budget);
    const auto matrix_of = [&](bool h) -> const Matrix& {
      return h ? code.parity_check_matrix() : code.generator_matrix();
    };
    if (code.length() == document.matrix.columns() && matrix_of(is_h) == document.matrix &&
        (!document.other || matrix_of(!is_h) == *document.other)) {
      return code;
    }
  } catch (const InvalidInput& error) {
    cause = error.what();
  } catch (const LimitReached& error) {
    if (error.limit() != Limit::memory) throw;
    cause = error.what();
  }
  reading.note(0, fmt::format("the construction is ignored, and the rows are used: {}", cause));
  return std::nullopt;
}

LinearCode code_of_document(const Reading& reading, Document document) {
  if (document.kind == MatrixKind::generator && reading.options.parity_check) {
    reading.source.fail(0, "the text holds a generator matrix, but was said to be H; leave out -H");
  }
  if (document.matrix.columns() == 0) reading.source.fail(0, "a code needs a length of at least 1");
  const bool is_h = document.kind == MatrixKind::parity_check || reading.options.parity_check;
  if (!document.construction.empty()) {
    if (const std::optional<LinearCode> code = rebuilt_code(reading, document, is_h)) return *code;
  }
  if (document.other) {
    if (is_h) std::swap(document.matrix, *document.other);
    try {
      return from_matrices(std::move(document.matrix), std::move(*document.other), reading.job.remaining_budget());
    } catch (const InvalidInput& error) {
      reading.source.fail(0, error.what());
    }
  }
  if (is_h) return parity_check(std::move(document.matrix), reading.job.remaining_budget());
  return noted_generator(std::move(document.matrix), reading.options.note, reading.job.remaining_budget());
}

}  // namespace

LinearCode noted_generator(Matrix rows, const std::function<void(const std::string&)>& note, const Budget& budget) {
  const std::size_t count = rows.rows();
  LinearCode code = generator(std::move(rows), budget);
  if (code.dimension() < count && note) {
    note(fmt::format("G has {} but rank {}; the first independent rows encode", counted(count, "row"),
                     code.dimension()));
  }
  return code;
}

}  // namespace detail

LinearCode read(const std::string& path, const ReadOptions& options, const Budget& budget) {
  return detail::parse_named_code(path, detail::read_file(path), options, budget);
}

LinearCode parse_code(std::string_view text, const ReadOptions& options, const Budget& budget) {
  return detail::parse_named_code({}, text, options, budget);
}

Matrix read_matrix(const std::string& path, const ReadOptions& options, const Budget& budget) {
  return detail::parse_named_matrix(path, detail::read_file(path), options, budget);
}

Matrix parse_matrix(std::string_view text, const ReadOptions& options, const Budget& budget) {
  return detail::parse_named_matrix({}, text, options, budget);
}

LinearCode detail::parse_named_code(std::string_view name, std::string_view text, const ReadOptions& options,
                                    const Budget& budget) {
  detail::Job job(budget, "reading");
  const detail::Source source(text, name);
  const detail::Reading reading{source, options, job};
  return detail::code_of_document(reading, detail::read_document(reading, true));
}

Matrix detail::parse_named_matrix(std::string_view name, std::string_view text, const ReadOptions& options,
                                  const Budget& budget) {
  detail::Job job(budget, "reading");
  const detail::Source source(text, name);
  return detail::read_document({source, options, job}, false).matrix;
}

Vector parse_word(std::string_view text, const Alphabet& q, Positions* erasures) {
  const FieldPtr field = detail::checked_field(q.field());
  const auto is_symbol = [order = field->order()](char c) {
    return detail::is_digit(c) && static_cast<Element>(c - '0') < order;
  };
  if (field->order() <= 10 && std::all_of(text.begin(), text.end(), is_symbol)) {
    Vector word(field, text.size());
    const Row row = word.row();
    for (std::size_t i = 0; i < text.size(); ++i) row.set(i, static_cast<Element>(text[i] - '0'));
    return word;
  }
  const detail::Source source(text, {});
  return detail::read_word(source, {0, source.text().size()}, field, erasures);
}

}  // namespace fqcodes
