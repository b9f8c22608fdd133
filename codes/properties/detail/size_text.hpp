#pragma once

#include <string>

#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes::detail {

/// `codeword_count` in decimal. At length 10^6 it takes milliseconds, where `Integer::str` takes seconds.
[[nodiscard]] std::string codeword_count_text(const LinearCode& code);

}  // namespace fqcodes::detail
