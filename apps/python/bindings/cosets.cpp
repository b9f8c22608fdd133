#include <fqcodes/codes/cosets/coset_table.hpp>
#include <fqcodes/codes/cosets/covering_radius.hpp>
#include <fqcodes/codes/cosets/standard_array.hpp>

#include "python/bindings/support.hpp"

namespace fqcodes::python {

void bind_cosets(nb::module_& module) {
  using T = const CosetTable&;
  using Cosets = std::vector<std::uint64_t>;
  nb::class_<CosetTable>(module, "CosetTable")
      .def(nb::init<const LinearCode&, const Budget&>(), without_gil)
      .def("size", &CosetTable::size)
      .def("leader_weights", &CosetTable::leader_weights)
      .def("cosets_of_words", &CosetTable::cosets_of_words, without_gil)
      .def(
          "coset_of_syndrome",
          [](T table, const Matrix& syndrome) { return table.coset_of_syndrome(syndrome.row_vector(0)); }, without_gil)
      .def("syndrome", &CosetTable::syndrome, without_gil)
      .def(
          "leaders", [](T table, const Cosets& cosets) { return table.leaders(cosets); }, without_gil)
      .def("weight", &CosetTable::weight, without_gil)
      .def("is_tied", &CosetTable::is_tied, without_gil)
      .def("tied_leaders", &CosetTable::tied_leaders, without_gil);
  module.def("leader_weights", &leader_weights, without_gil);
  module.def("covering_radius", &covering_radius, without_gil);
  module.def("standard_array", &standard_array, without_gil);
}

}  // namespace fqcodes::python
