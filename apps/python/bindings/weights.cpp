#include <fqcodes/codes/weights/weight_distribution.hpp>

#include "python/bindings/support.hpp"

namespace fqcodes::python {
namespace {

std::vector<Integer> count_weights(const LinearCode& code, const nb::tuple& fields, const Budget& budget) {
  const Checkpoint checkpoint = to_checkpoint(fields);
  return unlocked([&] { return weight_distribution(code, budget, checkpoint); });
}

}  // namespace

void bind_weights(nb::module_& module) {
  module.def("weight_distribution", &count_weights);
  module.def("macwilliams_transform", &macwilliams_transform, without_gil);
}

}  // namespace fqcodes::python
