#pragma once

#include <string>
#include <string_view>

namespace fqcodes::detail {

/// The bytes of a file. Throws `InvalidInput`, with the path and the cause, if it cannot be read.
[[nodiscard]] std::string read_file(const std::string& path);

/// Replaces a file in one step, so that after any failure or crash it has its old or its new content. A link is
/// followed, and a device or pipe is written directly. Throws `InvalidInput` with the path and the cause.
void write_file_atomically(const std::string& path, std::string_view bytes);

}  // namespace fqcodes::detail
