// SIGINT and SIGTERM ask the running command to stop and print what it has proven. If it is waiting for input, or if
// another signal comes a second or more later, the process ends at once with the status `stopped`.
#pragma once

#include <csignal>

namespace fqcodes::cli {

/// Handles both signals while it lives, even where a shell has started the command with them ignored.
class SignalScope {
 public:
  SignalScope();
  SignalScope(const SignalScope&) = delete;
  SignalScope& operator=(const SignalScope&) = delete;
  ~SignalScope();

 private:
  struct sigaction old_interrupt_ {};
  struct sigaction old_terminate_ {};
};

/// Marks a wait for input, with all output flushed. Throws `LimitReached` if a signal has already come.
class WaitingScope {
 public:
  WaitingScope();
  WaitingScope(const WaitingScope&) = delete;
  WaitingScope& operator=(const WaitingScope&) = delete;
  ~WaitingScope();
};

[[nodiscard]] bool interrupted();

}  // namespace fqcodes::cli
