#pragma once

#include <cstddef>
#include <new>
#include <vector>

namespace fqcodes::detail {

template <typename T>
struct CacheLineAllocator {
  using value_type = T;
  static constexpr std::align_val_t alignment{64};

  CacheLineAllocator() = default;
  template <typename Other>
  explicit CacheLineAllocator(const CacheLineAllocator<Other>& /*other*/) {}

  T* allocate(std::size_t size) { return static_cast<T*>(::operator new(size * sizeof(T), alignment)); }
  void deallocate(T* items, std::size_t /*size*/) { ::operator delete(items, alignment); }
  bool operator==(const CacheLineAllocator& /*other*/) const { return true; }
};

/// A vector that starts on a cache line, so that no SIMD load straddles two.
template <typename T>
using AlignedVector = std::vector<T, CacheLineAllocator<T>>;

}  // namespace fqcodes::detail
