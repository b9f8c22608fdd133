#pragma once

#include <stdexcept>
#include <string>

namespace fqcodes {

/// The base of everything that the library throws.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// An argument or a text is wrong. The message names the thing, what was required and what was found.
class InvalidInput : public Error {
 public:
  using Error::Error;
};

/// What ended a computation before it had its answer.
enum class Limit { time, memory, cancelled };

/// The enumerator's own name.
[[nodiscard]] inline std::string to_string(Limit limit) {
  return limit == Limit::time ? "time" : limit == Limit::memory ? "memory" : "cancelled";
}

/// A computation was refused or stopped by a limit.
class LimitReached : public Error {
 public:
  LimitReached(Limit limit, const std::string& message) : Error(message), limit_(limit) {}

  [[nodiscard]] Limit limit() const noexcept { return limit_; }

 private:
  Limit limit_;
};

}  // namespace fqcodes
