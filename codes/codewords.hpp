#pragma once

#include <iterator>

#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes {

/// A single pass over all q^k codewords, in the order of their messages read as base-q numbers: 0..00, 0..01, and so
/// on. A step costs about one row addition.
class Codewords {
 public:
  class Iterator {
   public:
    using value_type = Vector;
    using difference_type = std::ptrdiff_t;

    explicit Iterator(const LinearCode& code);

    const Vector& operator*() const { return codeword_; }
    const Vector* operator->() const { return &codeword_; }
    [[nodiscard]] const Vector& message() const { return message_; }
    Iterator& operator++();
    void operator++(int) { ++*this; }
    bool operator==(std::default_sentinel_t /*end*/) const { return done_; }

   private:
    LinearCode code_;
    Vector message_;
    Vector codeword_;
    bool done_ = false;
  };

  explicit Codewords(const LinearCode& code) : code_(code) {}

  [[nodiscard]] Iterator begin() const { return Iterator(code_); }
  [[nodiscard]] static std::default_sentinel_t end() { return {}; }

 private:
  LinearCode code_;
};

/// For use as `for (const Vector& word : codewords(code))`.
[[nodiscard]] inline Codewords codewords(const LinearCode& code) { return Codewords(code); }

}  // namespace fqcodes
