#pragma once

#include <array>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <optional>
#include <string_view>

#include <fqcodes/codes/linear_code.hpp>
#include <fqcodes/fields/alphabet.hpp>

namespace fqcodes::fuzz {

inline Budget small_budget() { return {.threads = 1, .time_limit = 0.05, .memory_limit = 4 << 20}; }

/// Settings that the length of the input picks, so that any plain text is a valid input.
struct Input {
  Input(const std::uint8_t* data, std::size_t size) : text(reinterpret_cast<const char*>(data), size), choice(size) {}

  std::size_t pick(std::size_t count) {
    const std::size_t picked = choice % count;
    choice = choice * 0x9e3779b9U >> 7;
    return picked;
  }

  /// Nothing in half of the cases.
  std::optional<Alphabet> pick_field() {
    constexpr std::array<Element, 6> orders = {2, 3, 4, 9, 16, 65537};
    const std::size_t i = pick(2 * orders.size());
    return i < orders.size() ? std::optional<Alphabet>(orders[i]) : std::nullopt;
  }

  std::string_view text;
  std::size_t choice;
};

inline void require(bool holds, const char* what) {
  if (holds) return;
  std::fprintf(stderr, "broken: %s\n", what);
  std::abort();
}

}  // namespace fqcodes::fuzz
