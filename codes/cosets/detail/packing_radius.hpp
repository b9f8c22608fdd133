#pragma once

#include <fqcodes/codes/detail/sizes.hpp>

namespace fqcodes::detail {

/// The greatest w for which the words of weight up to w all lie in different cosets: the errors that the code corrects.
[[nodiscard]] inline std::size_t packing_radius(const LinearCode& code,
                                                const std::vector<std::uint64_t>& leader_weights) {
  const std::vector<Integer> words = sphere_sizes(code, leader_weights.size() - 1);
  std::size_t w = 1;
  while (w < words.size() && words[w] == leader_weights[w]) ++w;
  return w - 1;
}

}  // namespace fqcodes::detail
