#pragma once

#include <fqcodes/codes/formats/detail/source.hpp>
#include <fqcodes/codes/textbook/verify.hpp>

namespace fqcodes::detail {

enum class Subject {
  n,
  k,
  d,
  t,
  size,
  covering_radius,
  weights,
  encode,
  syndrome,
  decode,
  leader,
  generator,
  parity_check,
  perfect,
  mds,
  self_dual,
  self_orthogonal,
  cyclic,
  lcd,
  contains,
  corrects,
  detects,
  parameters,
};

/// The other three comparisons are the negations of these.
enum class Relation { equal, at_least, above };

struct Claim {
  std::string text;
  Subject subject = Subject::n;
  Relation relation = Relation::equal;
  bool negated = false;
  /// The word in brackets.
  std::optional<Vector> argument = std::nullopt;
  /// For `corrects` and `detects`: so many errors are corrected while so many are detected.
  std::size_t corrected = 0;
  std::size_t detected = 0;
  /// The right-hand side: an `Integer`, a list of them, [n, k, d], a word or a matrix. Nothing for "none" and for a
  /// statement.
  Verdict::Value value = {};
};

/// The claim in a span of the text. Its words and matrices have the field and the length that the code needs.
[[nodiscard]] Claim parse_claim(const Source& source, Span span, const LinearCode& code);

}  // namespace fqcodes::detail
