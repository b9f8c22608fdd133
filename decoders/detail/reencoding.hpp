#pragma once

#include <fqcodes/decoders/decoder.hpp>

namespace fqcodes::detail {

/// A word seen from the first information set in some order of the positions. Rows and errors are in that order.
struct Reencoding {
  Reencoding(const LinearCode& code, const Vector& word, Positions positions, const Decoder::Poll& poll);

  /// A row with its symbols back in the code's order.
  [[nodiscard]] Vector restore(ConstRow row) const;

  Positions order;
  /// A generator matrix that is the identity on `pivots`.
  Matrix rows;
  Positions pivots;
  /// The word minus the codeword that agrees with it on `pivots`.
  Vector error;
};

}  // namespace fqcodes::detail
