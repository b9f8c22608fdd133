#include <fqcodes/codes/textbook/verify.hpp>

#include <fqcodes/codes/formats/detail/tokenizer.hpp>
#include <fqcodes/codes/textbook/detail/evidence.hpp>
#include <fqcodes/codes/textbook/detail/verify_lines.hpp>

namespace fqcodes {
namespace detail {
namespace {

Finding judge(const Claim& claim, Evidence& evidence) {
  const Subject subject = claim.subject;
  if (subject <= Subject::weights || subject == Subject::parameters) return judge_parameter(claim, evidence);
  if (claim.argument) return judge_word(claim, evidence);
  if (subject == Subject::perfect || subject == Subject::mds || subject >= Subject::corrects)
    return judge_capability(claim, evidence);
  return judge_structure(claim, evidence);
}

std::vector<Verdict> judge_all(const LinearCode& code, const std::vector<Claim>& claims, const Budget& budget) {
  Evidence evidence(code, budget);
  std::vector<Verdict> verdicts;
  for (const Claim& claim : claims) {
    try {
      Finding finding = judge(claim, evidence);
      const bool holds = finding.holds != claim.negated;
      verdicts.push_back(
          {claim.text, holds, std::move(finding.actual), holds && !finding.remarkable ? "" : finding.truth});
    } catch (const LimitReached& limit) {
      verdicts.push_back({claim.text, std::nullopt, {}, std::string("Not decided: ") + limit.what() + "."});
    }
  }
  return verdicts;
}

}  // namespace
}  // namespace detail

std::vector<Verdict> verify(const LinearCode& code, const std::vector<std::string>& claims, const Budget& budget) {
  std::vector<detail::Claim> parsed;
  for (const std::string& claim : claims) {
    const detail::Source source(claim, {});
    parsed.push_back(detail::parse_claim(source, {0, source.text().size()}, code));
  }
  return detail::judge_all(code, parsed, budget);
}

std::vector<Verdict> detail::verify_lines(const LinearCode& code, std::string_view name, std::string_view text,
                                          const Budget& budget) {
  const detail::Source source(text, name);
  std::vector<detail::Claim> parsed;
  detail::Tokenizer tokens(source, {0, source.text().size()});
  for (tokens.skip_newlines(); tokens.peek().kind != detail::TokenKind::end; tokens.skip_newlines()) {
    const std::size_t begin = tokens.peek().offset;
    while (!tokens.peek().ends_line()) tokens.next();
    parsed.push_back(detail::parse_claim(source, {begin, tokens.peek().offset}, code));
  }
  return detail::judge_all(code, parsed, budget);
}

}  // namespace fqcodes
