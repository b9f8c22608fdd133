#include <fqcodes/codes/equivalence/equivalence.hpp>

#include "python/bindings/support.hpp"

namespace fqcodes::python {

void bind_equivalence(nb::module_& module) {
  using I = const Isometry&;
  using C = const LinearCode&;
  nb::class_<Isometry>(module, "Isometry")
      .def(nb::init<FieldPtr, Positions, std::vector<Element>, unsigned>(), without_gil)
      .def("field", [](I map) { return map.field(); })
      .def("permutation", &Isometry::permutation)
      .def("multipliers", &Isometry::multipliers)
      .def("frobenius", &Isometry::frobenius)
      .def(
          "map_words", [](I map, const Matrix& words) { return map(words); }, without_gil)
      .def(
          "map_code", [](I map, C code) { return map(code); }, without_gil)
      .def(
          "compose", [](I a, I b) { return a * b; }, without_gil)
      .def("inverse", &Isometry::inverse, without_gil);

  module.def(
      "find_equivalence",
      [](C a, C b, const std::string& by, const Budget& budget) {
        return find_equivalence(a, b, parse_equivalence(by), budget);
      },
      without_gil);
  module.def(
      "automorphisms", +[](C code, const std::string& by, const Budget& budget) {
        const AutomorphismGroup group = unlocked([&] { return automorphisms(code, parse_equivalence(by), budget); });
        return nb::make_tuple(group.order, group.generators);
      });
  module.def(
      "canonical_form", +[](C code, const std::string& by, const Budget& budget) {
        const CanonicalForm form = unlocked([&] { return canonical_form(code, parse_equivalence(by), budget); });
        return nb::make_tuple(form.code, form.map);
      });
}

}  // namespace fqcodes::python
