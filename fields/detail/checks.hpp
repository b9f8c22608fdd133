#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include <fqcodes/fields/field.hpp>

namespace fqcodes::detail {

/// Returns `field` once it is known to be non-null and to follow the element convention.
FieldPtr checked_field(FieldPtr field);

/// Throws `InvalidInput` unless `index < size`. `what` is a noun, such as "position" or "row".
void require_index(std::size_t index, std::size_t size, std::string_view what);

/// Throws `InvalidInput` unless `found == required`. `what` is the thing measured, such as "the message".
void require_length(std::size_t found, std::size_t required, std::string_view what);

/// Throws `InvalidInput` if `size` exceeds `max_length`.
void require_supported_size(std::size_t size, std::string_view what);

/// Half of the memory that the process could take now, by the system, its cgroup and its address-space limit.
[[nodiscard]] std::size_t default_memory_limit();

/// Throws `LimitReached` if `bytes` exceeds `limit`, or the default one. `what` needs the memory, such as "the
/// standard array"; `advice` says what to try instead.
void require_memory(double bytes, std::optional<std::size_t> limit, std::string_view what, std::string_view advice);

/// Such as "1.5 GiB".
[[nodiscard]] std::string format_bytes(double bytes);

/// `requested`, or for 0 the cores that the process may use.
[[nodiscard]] unsigned thread_count(unsigned requested);

}  // namespace fqcodes::detail
