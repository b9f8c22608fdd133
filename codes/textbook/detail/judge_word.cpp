#include <fmt/core.h>

#include <fqcodes/codes/detail/prose.hpp>
#include <fqcodes/codes/structure.hpp>
#include <fqcodes/codes/textbook/detail/evidence.hpp>
#include <fqcodes/codes/textbook/detail/limits.hpp>
#include <fqcodes/fields/detail/rows.hpp>

namespace fqcodes::detail {
namespace {

std::string where_they_differ(const Vector& actual, const Vector& claimed) {
  return actual == claimed
             ? ""
             : fmt::format(" The claim differs in the {}.", positions_in_prose((actual - claimed).support(), "symbol"));
}

std::string why_no_codeword(const Evidence& evidence, const Vector& word) {
  return fmt::format("{} is no codeword: its syndrome is {}.", evidence.show(word),
                     evidence.show(evidence.code().syndrome(word)));
}

// A book may use another H than the one that fqcodes derives, and then has other syndromes.
std::string which_parity_check(const LinearCode& code) {
  if (code.has_given_parity_check() || code.redundancy() == 0) return "";
  if (code.length() * code.redundancy() > 2 * longest_shown_word)
    return " H is derived from G; another H gives other syndromes.";
  return fmt::format(" That is with H = {}, derived from G.", to_string(code.parity_check_matrix()));
}

// The lightest words with the syndrome of `member`. A family's proven distance may show at once that it is the only
// one.
Matrix lightest_like(Evidence& evidence, const Vector& member) {
  if (2 * member.weight() >= evidence.code().structure().distance_lower) return evidence.lightest_in_coset(member);
  return as_row(member);
}

Finding judge_encode(Evidence& evidence, const Vector& message, const Vector& claimed) {
  const LinearCode& code = evidence.code();
  const Vector actual = code.encode(message);
  std::string truth = fmt::format("{} encodes to {}", evidence.show(message), evidence.show(actual));
  if (!message.is_zero()) truth += fmt::format(", from the {} of G", positions_in_prose(message.support(), "row"));
  truth += "." + where_they_differ(actual, claimed);
  if (!code.contains(claimed)) {
    truth += " " + why_no_codeword(evidence, claimed);
  } else if (actual != claimed) {
    truth += fmt::format(" {} is the codeword of {}.", evidence.show(claimed), evidence.show(code.message(claimed)));
  }
  return {actual == claimed, actual, truth};
}

Finding judge_leader(Evidence& evidence, const Vector& syndrome, const Vector& claimed) {
  const LinearCode& code = evidence.code();
  const bool in_coset = code.syndrome(claimed) == syndrome;
  const std::optional<Vector> member =
      in_coset ? claimed : solve(code.parity_check_matrix(), syndrome, evidence.job().reduction_options());
  if (!member)
    return {false,
            {},
            fmt::format("No word has the syndrome {}: it breaks a dependency among the rows of H.",
                        evidence.show(syndrome))};
  const Matrix leaders = lightest_like(evidence, *member);
  const std::size_t weight = leaders.row(0).weight();
  const bool holds = in_coset && claimed.weight() == weight;
  std::string truth =
      leaders.rows() == 1
          ? fmt::format("A leader is {}, of weight {}.", words_in_prose(evidence.writer(), leaders), weight)
          : fmt::format("The leaders {} tie at weight {}.", words_in_prose(evidence.writer(), leaders), weight);
  if (!in_coset) {
    truth += fmt::format(" {} has the syndrome {}.{}", evidence.show(claimed), evidence.show(code.syndrome(claimed)),
                         which_parity_check(code));
  } else if (!holds) {
    truth += fmt::format(" {} is in the coset, but has weight {}.", evidence.show(claimed), claimed.weight());
  }
  return {holds, holds ? claimed : leaders.row_vector(0), truth, leaders.rows() > 1};
}

Finding judge_decode(Evidence& evidence, const Vector& word, const Vector& claimed) {
  const LinearCode& code = evidence.code();
  const bool as_message = claimed.size() != code.length();
  const Vector codeword = as_message ? code.encode(claimed) : claimed;
  const bool in_code = code.contains(codeword);
  Matrix nearest = lightest_like(evidence, in_code ? word - codeword : word);
  const std::size_t distance = nearest.row(0).weight();
  for (std::size_t i = 0; i < nearest.rows(); ++i) nearest.row(i).assign((word - nearest.row_vector(i)).row());
  const bool holds = in_code && hamming_distance(word, codeword) == distance;
  const Vector best = holds ? codeword : nearest.row_vector(0);
  std::string truth =
      nearest.rows() == 1
          ? fmt::format("A nearest codeword is {}, at distance {}.", evidence.show(nearest.row_vector(0)), distance)
          : fmt::format("The codewords {} tie at distance {}.", words_in_prose(evidence.writer(), nearest), distance);
  if (as_message)
    truth += fmt::format(" The message of {} is {}.", evidence.show(best), evidence.show(code.message(best)));
  if (!in_code) {
    truth += " " + why_no_codeword(evidence, codeword);
  } else if (!holds) {
    truth += fmt::format(" {} is at distance {}.", evidence.show(codeword), hamming_distance(word, codeword));
  }
  return {holds, as_message ? code.message(best) : best, truth, nearest.rows() > 1};
}

}  // namespace

Finding judge_word(const Claim& claim, Evidence& evidence) {
  const LinearCode& code = evidence.code();
  const Vector& argument = *claim.argument;
  if (claim.subject == Subject::contains) {
    if (!code.contains(argument)) return {false, false, why_no_codeword(evidence, argument)};
    return {true, true,
            fmt::format("{} is the codeword of {}.", evidence.show(argument), evidence.show(code.message(argument)))};
  }
  const auto& claimed = std::get<Vector>(claim.value);
  if (claim.subject == Subject::encode) return judge_encode(evidence, argument, claimed);
  if (claim.subject == Subject::leader) return judge_leader(evidence, argument, claimed);
  if (claim.subject == Subject::decode) return judge_decode(evidence, argument, claimed);
  const Vector actual = code.syndrome(argument);
  return {actual == claimed, actual,
          fmt::format("The syndrome is {}.{}{}", evidence.show(actual), which_parity_check(code),
                      where_they_differ(actual, claimed))};
}

}  // namespace fqcodes::detail
