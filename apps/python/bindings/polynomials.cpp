#include <fqcodes/fields/polynomial.hpp>

#include "python/bindings/support.hpp"

namespace fqcodes::python {

void bind_polynomials(nb::module_& module) {
  using P = const Polynomial&;
  nb::class_<Polynomial>(module, "Polynomial")
      .def(nb::init<FieldPtr, std::vector<Element>>(), without_gil)
      .def_static(
          "parse", [](const FieldPtr& field, const std::string& text) { return Polynomial::parse(field, text); },
          without_gil)
      .def("field", [](P f) { return f.field(); })
      .def("coefficients", [](P f) { return f.coefficients(); })
      .def("text", [](P f) { return to_string(f); })
      .def("evaluate", [](P f, Element point) { return f(point); })
      .def("monic", &Polynomial::monic)
      .def("derivative", &Polynomial::derivative)
      .def("reciprocal", &Polynomial::reciprocal)
      .def(
          "add", +[](P a, P b) { return a + b; }, without_gil)
      .def(
          "subtract", +[](P a, P b) { return a - b; }, without_gil)
      .def(
          "multiply", +[](P a, P b) { return a * b; }, without_gil)
      .def(
          "quotient", +[](P a, P b) { return a / b; }, without_gil)
      .def(
          "remainder", +[](P a, P b) { return a % b; }, without_gil)
      .def(
          "gcd", +[](P a, P b) { return gcd(a, b); }, without_gil)
      .def("is_irreducible", &is_irreducible, without_gil)
      .def("factor", [](P f) {
        nb::list factors;
        for (const PolynomialFactor& part : unlocked([&] { return factor(f); })) {
          factors.append(nb::make_tuple(part.factor, part.multiplicity));
        }
        return factors;
      });
}

}  // namespace fqcodes::python
