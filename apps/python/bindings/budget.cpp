#include "python/bindings/support.hpp"

namespace fqcodes::python {
namespace {

// Ctrl-C cancels a computation instead of unwinding it, so that it can save its checkpoint and return what it has.
template <class Function>
void keeping_interrupt(nb::handle options, const Function& function) {
  try {
    if (PyErr_CheckSignals() != 0) throw nb::python_error();
    function();
  } catch (const nb::python_error& error) {
    if (!error.matches(PyExc_KeyboardInterrupt)) throw;
    options["interrupt"] = error.value();
  }
}

template <class Value>
void read_option(nb::handle options, const char* name, Value& value) {
  if (nb::borrow<nb::dict>(options).contains(name)) value = nb::cast<Value>(options[name]);
}

}  // namespace

Budget to_budget(nb::handle options) {
  Budget budget;
  const Shared shared(options);
  budget.cancel = [shared] {
    const nb::gil_scoped_acquire gil;
    const auto given = nb::borrow<nb::dict>(*shared);
    bool cancelled = false;
    keeping_interrupt(given, [&] { cancelled = given.contains("cancel") && nb::bool_(given["cancel"]()); });
    return cancelled || given.contains("interrupt");
  };
  if (nb::len(options) == 0) return budget;

  read_option(options, "threads", budget.threads);
  read_option(options, "time_limit", budget.time_limit);
  read_option(options, "memory_limit", budget.memory_limit);
  if (nb::borrow<nb::dict>(options).contains("progress")) {
    budget.progress = [shared](const Progress& now) {
      const nb::gil_scoped_acquire gil;
      keeping_interrupt(*shared, [&] {
        (*shared)["progress"](now.task, now.detail, now.fraction, now.seconds_elapsed, now.seconds_left);
      });
    };
  }
  return budget;
}

Checkpoint to_checkpoint(const nb::tuple& fields) {
  if (fields.empty()) return {};
  const auto path = nb::cast<nb::bytes>(fields[0]);
  return {
      {path.c_str(), path.size()}, nb::cast<double>(fields[1]), [notify = Shared(fields[2])](const std::string& text) {
        const nb::gil_scoped_acquire gil;
        (*notify)(nb::bytes(text.data(), text.size()));
      }};
}

}  // namespace fqcodes::python
