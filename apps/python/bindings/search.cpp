#include <fqcodes/codes/search/search.hpp>

#include "python/bindings/support.hpp"

namespace fqcodes::python {
namespace {

// `next_candidate` returns a code, or None at the end.
nb::tuple search_codes(std::size_t n, std::size_t k, std::size_t d, const FieldPtr& field, std::uint64_t seed,
                       nb::handle next_candidate, const nb::tuple& checkpoint, const Budget& budget) {
  SearchOptions options;
  options.seed = seed;
  const Checkpoint saved = to_checkpoint(checkpoint);
  if (!next_candidate.is_none()) {
    options.candidates = [next_candidate] {
      const nb::gil_scoped_acquire gil;
      return nb::cast<std::optional<LinearCode>>(next_candidate());
    };
  }
  const SearchResult result = unlocked([&] { return search(n, k, d, field, options, budget, saved); });
  const auto ruled_out_by = result.ruled_out_by ? std::optional(to_string(*result.ruled_out_by)) : std::nullopt;
  return nb::make_tuple(result.found, result.code, result.d, result.d_lower, result.expression, ruled_out_by,
                        limit_name(result.stopped_by));
}

}  // namespace

void bind_search(nb::module_& module) {
  module.def("search", &search_codes, nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg().none(),
             nb::arg(), nb::arg());
}

}  // namespace fqcodes::python
