#include <fqcodes/codes/textbook/detail/claim.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include <fqcodes/codes/detail/names.hpp>
#include <fqcodes/codes/detail/prose.hpp>
#include <fqcodes/codes/formats/detail/reading.hpp>
#include <fqcodes/codes/formats/detail/survey.hpp>
#include <fqcodes/codes/formats/detail/text.hpp>
#include <fqcodes/fields/detail/checks.hpp>
#include <fqcodes/fields/detail/decimal.hpp>

namespace fqcodes::detail {
namespace {

constexpr std::array<std::string_view, 22> subject_names = {"n",
                                                            "k",
                                                            "d",
                                                            "t",
                                                            "size",
                                                            "covering_radius",
                                                            "weights",
                                                            "encode",
                                                            "syndrome",
                                                            "decode",
                                                            "leader",
                                                            "generator",
                                                            "parity_check",
                                                            "perfect",
                                                            "mds",
                                                            "self_dual",
                                                            "self_orthogonal",
                                                            "cyclic",
                                                            "lcd",
                                                            "contains",
                                                            "corrects",
                                                            "detects"};

class ClaimParser {
 public:
  ClaimParser(const Source& source, Span span, const LinearCode& code)
      : source_(source), span_(span), code_(code), tokens_(source, span) {
    // The claim ends with its last token, before any comment.
    span_.begin = span_.end = tokens_.peek().offset;
    for (Tokenizer ahead = tokens_; ahead.peek().kind != TokenKind::end;) span_.end = ahead.next().end();
    claim_.text = trimmed(source.text(span_));
  }

  Claim parse() {
    for (; tokens_.peek().text == "not"; tokens_.next()) claim_.negated = !claim_.negated;
    if (tokens_.accept('[')) {
      read_parameters();
    } else {
      read_statement();
    }
    tokens_.skip_newlines();
    if (tokens_.peek().kind != TokenKind::end) tokens_.fail_expecting("the end of the claim");
    return std::move(claim_);
  }

 private:
  // The rest of "[7, 4]" or "[7, 4, 3]".
  void read_parameters() {
    claim_.subject = Subject::parameters;
    std::vector<std::size_t> values{tokens_.whole_number("the length n")};
    tokens_.expect(',');
    values.push_back(tokens_.whole_number("the dimension k"));
    if (tokens_.accept(',')) values.push_back(tokens_.whole_number("the distance d"));
    tokens_.expect(']');
    claim_.value = std::move(values);
  }

  void read_statement() {
    read_subject();
    read_argument();
    if (claim_.subject < Subject::perfect) {
      read_relation();
      read_value();
    } else if (!tokens_.peek().ends_line()) {
      read_relation();
      const std::string truth = lower_case(tokens_.peek().text);
      if (!is_among(truth, "true false")) tokens_.fail_expecting("true or false");
      tokens_.next();
      claim_.negated = claim_.negated != (truth == "false");
    }
  }

  void read_subject() {
    if (tokens_.peek().kind != TokenKind::name) tokens_.fail_expecting("a claim such as d == 3, [7, 4, 3] or perfect");
    const Token first = tokens_.next();
    std::string name = lower_case(first.text);
    if (tokens_.accept('-')) name += "_" + lower_case(tokens_.next().text);
    const auto* found = std::find(subject_names.begin(), subject_names.end(), name);
    if (found == subject_names.end()) {
      const std::vector<std::string> names(subject_names.begin(), subject_names.end());
      source_.fail(first.offset,
                   fmt::format("'{}' is nothing to claim; {}", excerpt(name),
                               did_you_mean(name, names).value_or("choose " + list_in_prose(names, "or"))));
    }
    claim_.subject = static_cast<Subject>(found - subject_names.begin());
  }

  [[nodiscard]] std::size_t syndrome_length() const {
    return code_.has_given_parity_check() ? code_.parity_check_matrix().rows() : code_.redundancy();
  }

  [[nodiscard]] Vector word_of_length(Span span, std::size_t length, std::string_view what) const {
    Vector word = read_word(source_, span, code_.field());
    const bool message = claim_.subject == Subject::decode && claim_.argument && word.size() == code_.dimension();
    if (word.size() != length && !message) {
      source_.fail(span.begin, fmt::format("{} has {}, but needs {}", what, counted(word.size(), "symbol"), length));
    }
    return word;
  }

  void read_argument() {
    const Subject subject = claim_.subject;
    if (subject == Subject::corrects || subject == Subject::detects) return read_error_counts();
    if (subject != Subject::contains && (subject < Subject::encode || subject > Subject::leader)) return;
    tokens_.expect('(');
    Span span{tokens_.peek().offset, 0};
    for (std::size_t depth = 0; depth > 0 || !tokens_.peek().is(')'); tokens_.next()) {
      if (tokens_.peek().ends_line()) tokens_.fail_expecting("')'");
      depth += tokens_.peek().is('(') ? 1 : 0;
      depth -= tokens_.peek().is(')') ? 1 : 0;
    }
    span.end = tokens_.next().offset;
    claim_.argument = subject == Subject::encode   ? word_of_length(span, code_.dimension(), "the message")
                      : subject == Subject::leader ? word_of_length(span, syndrome_length(), "the syndrome")
                                                   : word_of_length(span, code_.length(), "the word");
  }

  void read_error_counts() {
    const auto count = [&] {
      return std::min<std::uint64_t>(tokens_.whole_number("a number of errors"), code_.length());
    };
    tokens_.expect('(');
    claim_.detected = count();
    if (claim_.subject == Subject::corrects) {
      claim_.corrected = claim_.detected;
    } else if (tokens_.accept(',')) {
      if (tokens_.peek().text != "correcting") tokens_.fail_expecting("correcting=T");
      tokens_.next();
      tokens_.expect('=');
      claim_.corrected = count();
      claim_.detected = std::max(claim_.detected, claim_.corrected);
    }
    tokens_.expect(')');
  }

  void read_relation() {
    if (!tokens_.peek().is_any("=!<>")) tokens_.fail_expecting("a comparison such as ==");
    const Token sign = tokens_.next();
    const bool or_equal = !tokens_.peek().spaced && tokens_.accept('=');
    if (sign.is('!') && !or_equal) tokens_.fail_expecting("'='");
    if (sign.is_any("!<")) claim_.negated = !claim_.negated;
    if (sign.is_any("=!")) return;
    if (claim_.subject > Subject::covering_radius)
      source_.fail(sign.offset, "only numbers are ordered; compare with == or !=");
    claim_.relation = sign.is('>') == or_equal ? Relation::at_least : Relation::above;
  }

  Integer read_count() {
    constexpr std::size_t most_digits = 100'000;
    constexpr std::uint64_t most_bits = 1 << 21;
    if (tokens_.peek().kind != TokenKind::digits) tokens_.fail_expecting("a whole number");
    const Token token = tokens_.next();
    if (token.text.size() > most_digits) source_.fail(token.offset, "this number is too long; write it as a power");
    Integer value = decimal_value(token.text);
    if (!tokens_.peek().is('^') && tokens_.peek().text != "**") return value;
    tokens_.next();
    const std::uint64_t exponent = tokens_.whole_number("an exponent");
    if (exponent > most_bits / (value == 0 ? 1 : msb(value) + 1)) source_.fail(token.offset, "this power is too large");
    return pow(value, static_cast<unsigned>(exponent));
  }

  // "1,0,0,7" or "[1 0 0 7]", where zeros at the end may be left out; or "{0: 1, 3: 7}".
  std::vector<Integer> read_distribution() {
    const char close = tokens_.peek().is_any("[({") ? closing_bracket(tokens_.next().text[0]) : '\0';
    std::vector<Integer> counts(code_.length() + 1);
    std::vector<bool> given(counts.size());
    std::size_t weight = 0;
    do {
      const std::size_t offset = tokens_.peek().offset;
      if (tokens_.peek_second().is(':')) {
        weight = tokens_.whole_number("a weight");
        tokens_.next();
      }
      if (weight >= counts.size())
        source_.fail(offset, fmt::format("the weights go from 0 to n = {}, not to {}", code_.length(), weight));
      if (given[weight]) source_.fail(offset, fmt::format("the weight {} is given twice", weight));
      given[weight] = true;
      counts[weight++] = read_count();
    } while (tokens_.accept(',') || tokens_.peek().is_number());
    if (close != '\0') tokens_.expect(close);
    return counts;
  }

  [[nodiscard]] Matrix matrix_of_length(Span span) const {
    std::optional<Matrix> matrix;
    try {
      matrix = parse_matrix(source_.text(span), {.q = code_.field()});
      require_same_field(*code_.field(), *matrix->field(), "the claim");
    } catch (const InvalidInput& error) {
      source_.fail(span.begin, error.what());
    }
    if (matrix->columns() != code_.length()) {
      source_.fail(span.begin, fmt::format("the matrix has {}, but needs {}", counted(matrix->columns(), "column"),
                                           code_.length()));
    }
    return std::move(*matrix);
  }

  void read_value() {
    const Subject subject = claim_.subject;
    const bool may_be_none = (subject == Subject::d || subject == Subject::t) && claim_.relation == Relation::equal;
    if (may_be_none && is_among(lower_case(tokens_.peek().text), "none null")) {
      tokens_.next();
    } else if (subject <= Subject::covering_radius) {
      claim_.value = read_count();
    } else if (subject == Subject::weights) {
      claim_.value = read_distribution();
    } else {
      const Span rest{std::min(tokens_.peek().offset, span_.end), span_.end};
      if (subject >= Subject::generator) {
        claim_.value = matrix_of_length(rest);
      } else {
        claim_.value = word_of_length(rest, subject == Subject::syndrome ? syndrome_length() : code_.length(),
                                      "the right-hand side");
      }
      tokens_.seek(span_.end);
    }
  }

  const Source& source_;
  Span span_;
  const LinearCode& code_;
  Tokenizer tokens_;
  Claim claim_;
};

}  // namespace

Claim parse_claim(const Source& source, Span span, const LinearCode& code) {
  return ClaimParser(source, span, code).parse();
}

}  // namespace fqcodes::detail
