#pragma once

#include <fqcodes/codes/textbook/verify.hpp>

namespace fqcodes::detail {

/// `verify` for the bytes of a file with one claim a line, blank lines and # comments. Errors call the text `name`.
[[nodiscard]] std::vector<Verdict> verify_lines(const LinearCode& code, std::string_view name, std::string_view text,
                                                const Budget& budget = {});

}  // namespace fqcodes::detail
