// Bounds, and the search for a code that meets them.
#include <fqcodes/codes/bounds/bounds.hpp>
#include <fqcodes/codes/search/search.hpp>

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

// `next_candidate` returns a code, or None at the end.
nb::tuple search_codes(std::size_t n, std::size_t k, std::size_t d, const FieldPtr& field, std::uint64_t seed,
                       nb::handle next_candidate, const nb::tuple& checkpoint, const Budget& budget) {
  SearchOptions options;
  options.seed = seed;
  options.checkpoint = to_checkpoint(checkpoint);
  if (!next_candidate.is_none()) {
    options.candidates = [next_candidate] {
      const nb::gil_scoped_acquire gil;
      return nb::cast<std::optional<LinearCode>>(next_candidate());
    };
  }
  const SearchResult result = unlocked([&] { return search(n, k, d, field, budget, options); });
  const auto ruled_out_by = result.ruled_out_by ? std::optional(to_string(*result.ruled_out_by)) : std::nullopt;
  return nb::make_tuple(result.found, result.code, result.d, result.d_lower, result.expression, ruled_out_by,
                        limit_name(result.stopped_by));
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
  module.def("search", &search_codes, nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg().none(),
             nb::arg(), nb::arg());
}

}  // namespace fqcodes::python
