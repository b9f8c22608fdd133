#pragma once

#include <fqcodes/codes/detail/lazy.hpp>
#include <fqcodes/codes/linear_code.hpp>
#include <fqcodes/decoders/detail/linear_map.hpp>

namespace fqcodes::detail {

/// Tests membership and recovers messages for batch after batch of one code.
class MessageReader {
 public:
  explicit MessageReader(const LinearCode& code) : code_(code) {}

  /// A row for each word, which is zero exactly for a codeword.
  [[nodiscard]] Matrix checks(const Matrix& words) const;
  /// For each word, the message of the codeword that has its information symbols.
  [[nodiscard]] Matrix messages(const Matrix& words) const;

 private:
  [[nodiscard]] bool worth_tables(const Matrix& words, std::size_t columns) const;
  [[nodiscard]] Matrix plain_messages(const Matrix& words) const;

  LinearCode code_;
  Lazy<LinearMap> check_map_;
  Lazy<LinearMap> message_map_;
};

}  // namespace fqcodes::detail
