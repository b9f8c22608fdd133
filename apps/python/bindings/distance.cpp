// Distance and weights, and the translation of errors, one of which carries bounds on the distance.
#include <fqcodes/codes/distance/light_words.hpp>
#include <fqcodes/codes/distance/minimum_distance.hpp>
#include <fqcodes/codes/weights/weight_distribution.hpp>

#include "python/bindings/support.hpp"

namespace fqcodes::python {
namespace {

nb::any bounds_record(const DistanceBounds& bounds) {
  const nb::object type = nb::module_::import_("fqcodes").attr("DistanceBounds");
  return nb::borrow<nb::any>(
      type(bounds.lower, bounds.upper, bounds.witness, to_string(bounds.method), limit_name(bounds.stopped_by)));
}

nb::any bound_distance(const LinearCode& code, const std::string& method, std::optional<std::size_t> at_least,
                       std::uint64_t seed, std::optional<std::uint64_t> trials, const nb::tuple& checkpoint,
                       const Budget& budget) {
  const DistanceOptions options{.method = parse_distance_method(method),
                                .at_least = at_least,
                                .seed = seed,
                                .trials = trials,
                                .checkpoint = to_checkpoint(checkpoint)};
  return bounds_record(unlocked([&] { return distance_bounds(code, budget, options); }));
}

std::optional<std::size_t> resumable_distance(const LinearCode& code, const nb::tuple& checkpoint,
                                              const Budget& budget) {
  const DistanceOptions options{.checkpoint = to_checkpoint(checkpoint)};
  const DistanceBounds bounds = unlocked([&] { return distance_bounds(code, budget, options); });
  if (!bounds.exact()) throw DistanceLimitReached(bounds);
  return bounds.upper;
}

std::vector<Integer> count_weights(const LinearCode& code, const nb::tuple& fields, const Budget& budget) {
  const Checkpoint checkpoint = to_checkpoint(fields);
  return unlocked([&] { return weight_distribution(code, budget, checkpoint); });
}

template <class... Details>
void raise_error(const char* name, const Error& error, const Details&... details) {
  const nb::object message = nb::module_::import_("fqcodes._errors").attr("in_python_terms")(nb::bytes(error.what()));
  const nb::object type = nb::module_::import_("fqcodes").attr(name);
  PyErr_SetObject(type.ptr(), type(message, details...).ptr());
}

void translate_error(const std::exception_ptr& exception, void* /*payload*/) {
  try {
    std::rethrow_exception(exception);
  } catch (const DistanceLimitReached& error) {
    raise_error("LimitReached", error, limit_name(error.limit()), bounds_record(error.bounds()));
  } catch (const LimitReached& error) {
    raise_error("LimitReached", error, limit_name(error.limit()));
  } catch (const InvalidInput& error) {
    raise_error("InvalidInput", error);
  } catch (const Error& error) {
    raise_error("Error", error);
  }
}

}  // namespace

void bind_errors() { nb::register_exception_translator(translate_error); }

void bind_distance(nb::module_& module) {
  module.def("minimum_distance", &minimum_distance, without_gil);
  module.def("distance_at_least", &distance_at_least, without_gil);
  module.def("distance_bounds", &bound_distance, nb::arg(), nb::arg(), nb::arg().none(), nb::arg(), nb::arg().none(),
             nb::arg(), nb::arg());
  module.def("resumable_distance", &resumable_distance);
  module.def("light_words", &light_words, nb::arg(), nb::arg().none(), nb::arg(), without_gil);
  module.def("count_light_words", &count_light_words, nb::arg(), nb::arg().none(), nb::arg(), without_gil);
  module.def("weight_distribution", &count_weights);
  module.def("macwilliams_transform", &macwilliams_transform, without_gil);
}

}  // namespace fqcodes::python
