#include <fmt/core.h>

#include <fqcodes/codes/cosets/covering_radius.hpp>
#include <fqcodes/codes/detail/prose.hpp>
#include <fqcodes/codes/formats/detail/text.hpp>
#include <fqcodes/codes/properties/properties.hpp>
#include <fqcodes/codes/textbook/detail/evidence.hpp>
#include <fqcodes/codes/textbook/detail/limits.hpp>

namespace fqcodes::detail {
namespace {

bool relation_holds(const Claim& claim, const Integer& actual) {
  const auto& claimed = std::get<Integer>(claim.value);
  return claim.relation == Relation::equal      ? actual == claimed
         : claim.relation == Relation::at_least ? actual >= claimed
                                                : actual > claimed;
}

// Claims on d and on t both ask whether d reaches one or two thresholds, which bounds may settle early.
Finding judge_distance(const Claim& claim, Evidence& evidence) {
  const LinearCode& code = evidence.code();
  const auto* claimed = std::get_if<Integer>(&claim.value);
  if (code.dimension() == 0) {
    return {claimed == nullptr || claim.relation != Relation::equal,
            {},
            "The zero code has no two codewords, so it has no distance, and meets every lower bound on one.",
            true};
  }
  const bool is_t = claim.subject == Subject::t;
  const auto reaches = [&](const Integer& value) {
    const Integer d = is_t ? 2 * value + 1 : value;
    return d <= code.redundancy() + 1 && evidence.distance_reaches(static_cast<std::size_t>(d));
  };
  const bool holds = claimed != nullptr &&
                     (claim.relation == Relation::above
                          ? reaches(*claimed + 1)
                          : reaches(*claimed) && (claim.relation == Relation::at_least || !reaches(*claimed + 1)));
  const auto of = [&](std::size_t d) { return is_t ? (d - 1) / 2 : d; };
  const DistanceBounds& bounds = evidence.distance();
  Finding finding{holds, {}, distance_truth(evidence)};
  if (bounds.upper && of(*bounds.lower) == of(*bounds.upper)) {
    finding.actual = of(*bounds.lower);
    if (is_t) finding.truth = fmt::format("t = {}, since {}", of(*bounds.lower), finding.truth);
  }
  return finding;
}

Finding judge_parameter_list(const std::vector<std::size_t>& claimed, Evidence& evidence) {
  const LinearCode& code = evidence.code();
  std::vector<std::size_t> actual{code.length(), code.dimension()};
  bool holds = claimed[0] == actual[0] && claimed[1] == actual[1];
  if (claimed.size() == 2) return {holds, actual, fmt::format("It is a {}.", describe(code))};
  if (code.dimension() == 0)
    return {false, actual, fmt::format("It is the {}, which has no distance.", describe(code))};

  const std::size_t d = claimed[2];
  holds = holds && d <= code.redundancy() + 1 && evidence.distance_reaches(d) && !evidence.distance_reaches(d + 1);
  if (evidence.distance().exact()) actual.push_back(*evidence.distance().lower);
  return {holds, actual, fmt::format("It is a {} with {}", describe(code), distance_truth(evidence))};
}

Finding judge_weights(const Claim& claim, Evidence& evidence) {
  constexpr std::size_t most_counts = 24;
  const std::vector<Integer>& actual = evidence.weights();
  const auto& claimed = std::get<std::vector<Integer>>(claim.value);
  std::vector<std::string> counts;
  for (std::size_t weight = 0; weight < actual.size() && counts.size() <= most_counts; ++weight) {
    if (actual[weight] != 0)
      counts.push_back(counts.size() == most_counts ? "..." : fmt::format("{}: {}", weight, actual[weight].str()));
  }
  std::string truth = fmt::format("The weights and their counts are {{{}}}.", join(counts, ", "));
  const auto differs = std::mismatch(actual.begin(), actual.end(), claimed.begin());
  if (differs.first != actual.end()) {
    truth += fmt::format(" The count of weight {} is {}, not {}.", differs.first - actual.begin(), differs.first->str(),
                         excerpt(differs.second->str()));
  }
  return {differs.first == actual.end(), actual, truth};
}

}  // namespace

std::string known_distance(Evidence& evidence) {
  const DistanceBounds& bounds = evidence.distance();
  if (bounds.exact()) return fmt::format("d = {}", *bounds.lower);
  return fmt::format("{} <= d <= {}", *bounds.lower, bounds.upper.value_or(evidence.code().redundancy() + 1));
}

std::string distance_truth(Evidence& evidence) {
  const DistanceBounds& bounds = evidence.distance();
  const std::string value = known_distance(evidence);
  if (!bounds.witness) return value + ".";
  const std::size_t upper = bounds.witness->weight();
  return fmt::format("{}: the codeword {} has weight {}, so the {} of H {}{}.", value, evidence.show(*bounds.witness),
                     upper, positions_in_prose(bounds.witness->support(), "column"),
                     upper == 1 ? "is zero" : "are dependent", bounds.exact() && upper > 1 ? ", and no fewer are" : "");
}

std::string deep_hole_truth(Evidence& evidence) {
  if (!power_fits(evidence.code(), evidence.code().redundancy(), 20)) return "";
  const CosetTable& table = evidence.cosets();
  std::uint64_t coset = 0;
  while (table.weight(coset) < table.covering_radius()) ++coset;
  return fmt::format(" The word {} is at distance {} from the code, and none is further.",
                     evidence.show(table.leader(coset)), table.covering_radius());
}

Finding judge_parameter(const Claim& claim, Evidence& evidence) {
  const LinearCode& code = evidence.code();
  switch (claim.subject) {
    case Subject::n:
      return {relation_holds(claim, code.length()), code.length(), fmt::format("n = {}.", code.length())};
    case Subject::k:
      return {relation_holds(claim, code.dimension()), code.dimension(),
              fmt::format("k = {0}: G has rank {0}, and H has rank {1}.", code.dimension(), code.redundancy())};
    case Subject::size: {
      const Integer size = fqcodes::size(code);
      return {relation_holds(claim, size), size,
              fmt::format("The size is {}^{}{}.", code.field()->order(), code.dimension(),
                          msb(size) < 200 ? " = " + size.str() : "")};
    }
    case Subject::covering_radius: {
      const std::size_t radius = covering_radius(code, evidence.budget());
      return {relation_holds(claim, radius), radius,
              fmt::format("The covering radius is {}.{}", radius, deep_hole_truth(evidence))};
    }
    case Subject::parameters:
      return judge_parameter_list(std::get<std::vector<std::size_t>>(claim.value), evidence);
    case Subject::weights:
      return judge_weights(claim, evidence);
    default:
      return judge_distance(claim, evidence);
  }
}

}  // namespace fqcodes::detail
