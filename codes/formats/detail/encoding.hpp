#pragma once

#include <string>
#include <string_view>

namespace fqcodes::detail {

/// Whether the bytes are printable ASCII, tabs and "\n" only, and so need no decoding.
[[nodiscard]] bool is_plain_ascii(std::string_view bytes);

/// UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, as the UTF-8 that `Source` describes. What is no
/// character, such as a letter of an old code page or the half of a cut unit, becomes U+FFFD.
[[nodiscard]] std::string decode_text(std::string_view bytes);

/// Whether a byte of UTF-8 continues a character.
[[nodiscard]] inline bool is_continuation(char byte) { return (static_cast<unsigned char>(byte) & 0xC0) == 0x80; }

/// Takes one character from non-empty UTF-8. What is no character gives U+FFFD.
[[nodiscard]] char32_t take_utf8(std::string_view& bytes);

void append_utf8(std::string& text, char32_t character);

}  // namespace fqcodes::detail
