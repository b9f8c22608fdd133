#pragma once

#include <atomic>
#include <memory>

namespace fqcodes::detail {

/// A value computed on first use. It takes no lock, so it is safe across a fork and beside an interpreter's lock;
/// threads that race each compute the value, and one result is kept.
template <typename T>
class Lazy {
 public:
  Lazy() = default;
  Lazy(const Lazy&) = delete;
  Lazy& operator=(const Lazy&) = delete;
  ~Lazy() { delete value_.load(); }

  template <typename Compute>
  const T& get(const Compute& compute) const {
    const T* value = value_.load(std::memory_order_acquire);
    if (value != nullptr) return *value;
    auto computed = std::make_unique<const T>(compute());
    return value_.compare_exchange_strong(value, computed.get()) ? *computed.release() : *value;
  }

 private:
  mutable std::atomic<const T*> value_{nullptr};
};

}  // namespace fqcodes::detail
