#include <fmt/core.h>

#include <fqcodes/codes/detail/sizes.hpp>
#include <fqcodes/codes/properties/detail/decide.hpp>
#include <fqcodes/codes/properties/properties.hpp>
#include <fqcodes/codes/textbook/detail/evidence.hpp>

namespace fqcodes::detail {
namespace {

// A codeword that is too light is the difference of an error to detect and an error to correct.
std::string confused_errors(const Claim& claim, Evidence& evidence) {
  const LinearCode& code = evidence.code();
  Vector heavier = *evidence.distance().witness;
  Vector lighter(code.field(), code.length());
  const Positions support = heavier.support();
  for (std::size_t i = support.size() - std::min(claim.corrected, support.size() / 2); i < support.size(); ++i) {
    lighter.set(support[i], code.field()->negate(heavier[support[i]]));
    heavier.set(support[i], 0);
  }
  if (lighter.is_zero()) {
    return fmt::format("The error {}, of weight {}, is a codeword, so it goes unseen.", evidence.show(heavier),
                       heavier.weight());
  }
  return fmt::format(
      "The errors {} and {}, of weights {} and {}, share the syndrome {}, so one is taken for the other.",
      evidence.show(heavier), evidence.show(lighter), heavier.weight(), lighter.weight(),
      evidence.show(code.syndrome(lighter)));
}

Finding judge_errors(const Claim& claim, Evidence& evidence) {
  const std::size_t needed = claim.corrected + claim.detected + 1;
  const bool holds = evidence.distance_reaches(needed);
  std::string truth = fmt::format("That needs d >= {}, and {}.", needed, known_distance(evidence));
  if (!holds && evidence.distance().witness) truth += " " + confused_errors(claim, evidence);
  return {holds, holds, truth};
}

Finding judge_perfect(Evidence& evidence) {
  const LinearCode& code = evidence.code();
  const std::optional<bool> decided = decide_perfect(code, evidence.distance());
  const bool holds = decided ? *decided : is_perfect(code, evidence.budget());
  if (!evidence.distance().exact()) {
    return {holds, holds,
            holds ? "The balls about the codewords fill the space."
                  : "No radius makes disjoint balls about the codewords fill the space."};
  }
  const std::size_t t = (*evidence.distance().lower - 1) / 2;
  const Element q = code.field()->order();
  Integer ball = 0;
  if (t <= 1000) {
    for (const Integer& sphere : sphere_sizes(code, t)) ball += sphere;
  }
  const std::string errors = ball > 0 && msb(ball) < 200 ? ball.str() + " " : "";
  return {holds, holds,
          fmt::format("With t = {0}, the {1}errors of weight at most {0} have {2} the {3}^{4} syndromes.{5}", t, errors,
                      holds ? "all" : "only some of", q, code.redundancy(), holds ? "" : deep_hole_truth(evidence))};
}

}  // namespace

Finding judge_capability(const Claim& claim, Evidence& evidence) {
  const LinearCode& code = evidence.code();
  if (code.dimension() == 0) return {true, true, "The zero code has one codeword, so no error can lead to another."};
  if (claim.subject == Subject::perfect) return judge_perfect(evidence);
  if (claim.subject != Subject::mds) return judge_errors(claim, evidence);
  const bool holds = evidence.distance_reaches(code.redundancy() + 1);
  return {holds, holds,
          fmt::format("MDS means d = n - k + 1 = {}, and {}", code.redundancy() + 1, distance_truth(evidence))};
}

}  // namespace fqcodes::detail
