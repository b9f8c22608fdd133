// The library's exceptions as Python's.
#include "python/bindings/support.hpp"

namespace fqcodes::python {
namespace {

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

}  // namespace fqcodes::python
