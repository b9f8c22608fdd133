#include <fqcodes/codes/bounds/bounds.hpp>

#include "python/bindings/support.hpp"

namespace fqcodes::python {
namespace {

template <class Value, BoundTable<Value> (*tabulate)(std::size_t, std::size_t, Element, const Budget&)>
nb::tuple bound_table(std::size_t n, std::size_t given, Element q, const Budget& budget) {
  const BoundTable<Value> table = unlocked([&] { return tabulate(n, given, q, budget); });
  nb::dict values;
  for (const auto& [bound, value] : table.values) values[to_string(bound).c_str()] = value;
  return nb::make_tuple(values, table.lower, table.upper, to_string(table.tightest), limit_name(table.stopped_by));
}

}  // namespace

void bind_bounds(nb::module_& module) {
  module.def(
      "bound_on_size",
      [](const std::string& bound, std::size_t n, std::size_t d, Element q, const Budget& budget) {
        return bound_on_size(parse_bound(bound), n, d, q, budget);
      },
      without_gil);
  module.def(
      "bound_on_distance",
      [](const std::string& bound, std::size_t n, std::size_t k, Element q, const Budget& budget) {
        return bound_on_distance(parse_bound(bound), n, k, q, budget);
      },
      without_gil);
  module.def("bounds_on_size", &bound_table<Integer, bounds_on_size>);
  module.def("bounds_on_distance", &bound_table<std::size_t, bounds_on_distance>);
  module.def("distance_upper_bound", [](std::size_t n, std::size_t k, Element q) {
    const DistanceUpperBound result = unlocked([&] { return distance_upper_bound(n, k, q); });
    return nb::make_tuple(result.d, to_string(result.bound));
  });
}

}  // namespace fqcodes::python
