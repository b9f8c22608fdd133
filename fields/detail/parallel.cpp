#include <fqcodes/fields/detail/parallel.hpp>

#include <algorithm>
#include <atomic>
#include <future>
#include <system_error>
#include <vector>

#include <fqcodes/fields/detail/resources.hpp>

namespace fqcodes::detail {

unsigned useful_threads(unsigned requested, double seconds) {
  constexpr double seconds_each = 2e-4;
  if (seconds < 2 * seconds_each) return 1;
  return static_cast<unsigned>(std::min<double>(thread_count(requested), seconds / seconds_each));
}

void for_each_part(std::size_t count, unsigned threads,
                   const std::function<void(std::size_t part, unsigned worker)>& run) {
  std::atomic<std::size_t> next{0};
  const auto work = [&](unsigned worker) {
    try {
      for (std::size_t part = next++; part < count; part = next++) run(part, worker);
    } catch (...) {
      next = count;
      throw;
    }
  };
  std::vector<std::future<void>> helpers;  // each joins its thread when destroyed
  try {
    for (unsigned worker = 1; worker < std::min<std::size_t>(threads, count); ++worker) {
      helpers.push_back(std::async(std::launch::async, work, worker));
    }
  } catch (const std::system_error&) {
    // The system grants no more threads. Those that started share the parts.
  }
  work(0);
  for (std::future<void>& helper : helpers) helper.get();
}

}  // namespace fqcodes::detail
