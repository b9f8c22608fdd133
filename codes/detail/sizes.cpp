#include <fqcodes/codes/detail/sizes.hpp>

namespace fqcodes::detail {

std::vector<Integer> sphere_sizes(const LinearCode& code, std::size_t radius) {
  std::vector<Integer> sizes{1};
  for (std::size_t w = 0; w < radius; ++w)
    sizes.push_back(sizes.back() * (code.length() - w) * (code.field()->order() - 1) / (w + 1));
  return sizes;
}

}  // namespace fqcodes::detail
