#include <fqcodes/codes/distance/light_words.hpp>
#include <fqcodes/codes/distance/minimum_distance.hpp>

#include "python/bindings/support.hpp"

namespace fqcodes::python {
namespace {

nb::any bound_distance(const LinearCode& code, const std::string& method, std::optional<std::size_t> at_least,
                       std::uint64_t seed, std::optional<std::uint64_t> trials, const nb::tuple& checkpoint,
                       const Budget& budget) {
  const DistanceOptions options{
      .method = parse_distance_method(method), .at_least = at_least, .seed = seed, .trials = trials};
  const Checkpoint saved = to_checkpoint(checkpoint);
  return bounds_record(unlocked([&] { return distance_bounds(code, options, budget, saved); }));
}

std::optional<std::size_t> exact_distance(const LinearCode& code, const nb::tuple& checkpoint, const Budget& budget) {
  const Checkpoint saved = to_checkpoint(checkpoint);
  return unlocked([&] { return minimum_distance(code, budget, saved); });
}

}  // namespace

void bind_distance(nb::module_& module) {
  module.def("minimum_distance", &exact_distance);
  module.def("distance_at_least", &distance_at_least, without_gil);
  module.def("distance_bounds", &bound_distance, nb::arg(), nb::arg(), nb::arg().none(), nb::arg(), nb::arg().none(),
             nb::arg(), nb::arg());

  module.def("light_words", &light_words, nb::arg(), nb::arg().none(), nb::arg(), without_gil);
  module.def("count_light_words", &count_light_words, nb::arg(), nb::arg().none(), nb::arg(), without_gil);
}

}  // namespace fqcodes::python
