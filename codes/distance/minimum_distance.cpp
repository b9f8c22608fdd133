#include <fqcodes/codes/distance/minimum_distance.hpp>

#include <fmt/core.h>

#include <array>

#include <fqcodes/codes/codewords.hpp>

namespace fqcodes {
namespace {

constexpr std::array<std::string_view, 5> distance_method_names{"auto", "enumerate", "collision", "exhaustive",
                                                                "random"};

std::string describe_stop(const DistanceBounds& bounds) {
  const char* cause = bounds.stopped_by == Limit::time     ? "reached the time limit"
                      : bounds.stopped_by == Limit::memory ? "reached the memory limit"
                                                           : "was interrupted";
  return fmt::format("the search for the minimum distance {} with {} <= d <= {}", cause, bounds.lower.value_or(0),
                     bounds.upper.value_or(0));
}

}  // namespace

std::string to_string(DistanceMethod method) {
  return std::string(distance_method_names.at(static_cast<std::size_t>(method)));
}

DistanceMethod parse_distance_method(std::string_view name) {
  for (std::size_t i = 0; i < distance_method_names.size(); ++i) {
    if (distance_method_names[i] == name) return static_cast<DistanceMethod>(i);
  }
  throw InvalidInput(
      fmt::format("'{}' is not a method; choose auto, enumerate, collision, exhaustive or random", name));
}

DistanceLimitReached::DistanceLimitReached(DistanceBounds bounds)
    : LimitReached(bounds.stopped_by.value_or(Limit::cancelled), describe_stop(bounds)), bounds_(std::move(bounds)) {}

DistanceBounds distance_bounds(const LinearCode& code, const Budget& /*budget*/, const DistanceOptions& /*options*/) {
  DistanceBounds bounds;
  for (const Vector& word : codewords(code)) {
    if (word.is_zero() || (bounds.upper && word.weight() >= *bounds.upper)) continue;
    bounds.lower = bounds.upper = word.weight();
    bounds.witness = word;
  }
  return bounds;
}

std::optional<std::size_t> minimum_distance(const LinearCode& code, const Budget& budget) {
  DistanceBounds bounds = distance_bounds(code, budget);
  if (!bounds.exact()) throw DistanceLimitReached(std::move(bounds));
  return bounds.upper;
}

bool distance_at_least(const LinearCode& code, std::size_t d, const Budget& budget) {
  DistanceBounds bounds = distance_bounds(code, budget, {.at_least = d});
  if (!bounds.lower || *bounds.lower >= d) return true;
  if (*bounds.upper < d) return false;
  throw DistanceLimitReached(std::move(bounds));
}

std::optional<std::size_t> minimum_distance_plain(const LinearCode& code) {
  std::optional<std::size_t> least;
  for (const Vector& word : codewords(code)) {
    const std::size_t weight = word.weight();
    if (weight != 0 && (!least || weight < *least)) least = weight;
  }
  return least;
}

}  // namespace fqcodes
