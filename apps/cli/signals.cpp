#include "cli/signals.hpp"

#include <unistd.h>

#include <atomic>
#include <cstdint>
#include <ctime>

#include "cli/context.hpp"

namespace fqcodes::cli {
namespace {

// In milliseconds, or 0 before any signal.
std::atomic<std::int64_t> first_signal_time{0};
std::atomic<bool> waiting_for_input{false};

// `timeout` and batch schedulers send one request twice in a row, which must not count as insisting.
void on_stop_signal(int /*signal*/) {
  timespec clock{};
  clock_gettime(CLOCK_MONOTONIC, &clock);
  const std::int64_t now = std::int64_t{clock.tv_sec} * 1000 + clock.tv_nsec / 1'000'000 + 1;
  std::int64_t first = 0;
  const bool insists = !first_signal_time.compare_exchange_strong(first, now) && now - first >= 1000;
  if (insists || waiting_for_input) _exit(static_cast<int>(Status::stopped));
}

void handle_stop_signal(int signal, struct sigaction& old) {
  struct sigaction action {};
  action.sa_handler = on_stop_signal;
  action.sa_flags = SA_RESTART;
  sigemptyset(&action.sa_mask);
  sigaction(signal, &action, &old);
}

}  // namespace

SignalScope::SignalScope() {
  first_signal_time = 0;
  handle_stop_signal(SIGINT, old_interrupt_);
  handle_stop_signal(SIGTERM, old_terminate_);
}

SignalScope::~SignalScope() {
  sigaction(SIGINT, &old_interrupt_, nullptr);
  sigaction(SIGTERM, &old_terminate_, nullptr);
}

WaitingScope::WaitingScope() {
  waiting_for_input = true;
  if (!interrupted()) return;
  waiting_for_input = false;
  throw LimitReached(Limit::cancelled, "interrupted");
}

WaitingScope::~WaitingScope() { waiting_for_input = false; }

bool interrupted() { return first_signal_time != 0; }

}  // namespace fqcodes::cli
