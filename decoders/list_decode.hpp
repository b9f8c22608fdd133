#pragma once

#include <optional>

#include <fqcodes/codes/linear_code.hpp>
#include <fqcodes/decoders/received.hpp>

namespace fqcodes {

/// Every codeword that differs from the word in at most `radius` unerased positions, nearest first, by the
/// Guruswami-Sudan algorithm. The code is a Reed-Solomon or GRS code, or a subfield subcode of one.
/// The default radius is that of the "list" decoder, reduced as far as the erasures require. Throws `InvalidInput` if
/// `radius` is not below the Johnson bound n - sqrt(n(k - 1)) of the GRS code on the unerased positions.
[[nodiscard]] std::vector<Vector> list_decode(const LinearCode& code, const Received& received,
                                              std::optional<std::size_t> radius = std::nullopt,
                                              const Budget& budget = {});

}  // namespace fqcodes
