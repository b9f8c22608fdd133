#pragma once

#include <vector>

namespace fqcodes::detail {

/// Applies `combine(low, high)` to every pair of entries whose indices differ in one bit, bit after bit.
template <class Value, class Combine>
void butterflies(std::vector<Value>& values, const Combine& combine) {
  for (std::size_t half = 1; half < values.size(); half *= 2) {
    for (std::size_t block = 0; block < values.size(); block += 2 * half) {
      for (std::size_t j = block; j < block + half; ++j) combine(values[j], values[j + half]);
    }
  }
}

/// The Walsh-Hadamard transform, in place.
template <class Value>
void walsh_transform(std::vector<Value>& values) {
  butterflies(values, [](Value& low, Value& high) {
    const Value sum = low + high;
    high = low - high;
    low = sum;
  });
}

}  // namespace fqcodes::detail
