#include <fqcodes/codes/jobs/detail/job.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <condition_variable>
#include <exception>
#include <system_error>
#include <vector>

#include <fqcodes/fields/detail/resources.hpp>

namespace fqcodes::detail {
namespace {

constexpr double cancel_poll_seconds = 0.02;
constexpr double report_seconds = 0.2;
// Starting and joining a thread takes about a tenth of this.
constexpr double seconds_worth_a_thread = 0.001;

}  // namespace

Job::Job(Budget budget, std::string task)
    : budget_(std::move(budget)), task_(std::move(task)), next_report_(report_seconds) {
  if (budget_.time_limit && !(*budget_.time_limit >= 0)) {
    throw InvalidInput(fmt::format("the time limit must be 0 seconds or more, but is {}", *budget_.time_limit));
  }
}

unsigned Job::threads() const {
  if (threads_ == 0) threads_ = thread_count(budget_.threads);
  return threads_;
}

std::size_t Job::memory_limit() const { return budget_.memory_limit ? *budget_.memory_limit : default_memory_limit(); }

double Job::seconds_elapsed() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

void Job::require_memory(double bytes, std::string_view what, std::string_view advice) const {
  detail::require_memory(bytes, budget_.memory_limit, what, advice);
}

bool Job::should_stop() {
  if (stopped_by()) return true;
  const double now = seconds_elapsed();
  if (budget_.time_limit && now >= *budget_.time_limit) stop(Limit::time);
  if (std::this_thread::get_id() == caller_) run_callbacks(now);
  return stopped_by().has_value();
}

void Job::check() {
  if (!should_stop()) return;
  if (stopped_by() == Limit::time) {
    throw LimitReached(Limit::time,
                       fmt::format("{}: stopped at the time limit of {:.3g} s", task_, *budget_.time_limit));
  }
  throw LimitReached(Limit::cancelled, fmt::format("{}: interrupted", task_));
}

std::optional<Limit> Job::stopped_by() const {
  const int limit = stopped_by_.load(std::memory_order_relaxed);
  return limit == running ? std::nullopt : std::optional(static_cast<Limit>(limit));
}

void Job::set_detail(std::string detail) {
  const std::lock_guard lock(detail_mutex_);
  detail_ = std::move(detail);
}

bool Job::run(std::uint64_t count, double estimated_seconds, const Unit& unit) {
  if (count > 1 && estimated_seconds > seconds_worth_a_thread && threads() > 1) {
    const double useful = std::min(static_cast<double>(count), 1 + estimated_seconds / seconds_worth_a_thread);
    run_in_parallel(count, static_cast<unsigned>(std::min<double>(threads(), useful)), unit);
  } else {
    for (std::uint64_t i = 0; i < count && !should_stop(); ++i) unit(i, 0);
  }
  return !stopped_by();
}

Budget Job::remaining_budget() const {
  Budget rest = budget_;
  if (rest.time_limit) rest.time_limit = std::max(0.0, *rest.time_limit - seconds_elapsed());
  return rest;
}

ReductionOptions Job::reduction_options() {
  return {budget_.threads, [this](double fraction) {
            set_fraction(fraction);
            check();
          }};
}

void Job::stop(Limit limit) {
  int expected = running;
  stopped_by_.compare_exchange_strong(expected, static_cast<int>(limit));
}

void Job::run_callbacks(double now) {
  if (budget_.cancel && now >= next_cancel_poll_) {
    next_cancel_poll_ = now + cancel_poll_seconds;
    if (budget_.cancel()) stop(Limit::cancelled);
  }
  if (budget_.progress && now >= next_report_) {
    next_report_ = now + report_seconds;
    Progress progress{task_, "", std::clamp(fraction_.load(std::memory_order_relaxed), 0.0, 1.0), now, std::nullopt};
    if (progress.fraction > 0) progress.seconds_left = now / progress.fraction - now;
    {
      const std::lock_guard lock(detail_mutex_);
      progress.detail = detail_;
    }
    budget_.progress(progress);
  }
}

void Job::run_in_parallel(std::uint64_t count, unsigned workers, const Unit& unit) {
  std::atomic<std::uint64_t> next{0};
  std::mutex mutex;
  std::condition_variable finished;
  std::size_t helpers_done = 0;
  std::exception_ptr failure;

  const auto guarded = [&](const auto& action) {
    try {
      action();
    } catch (...) {
      const std::lock_guard lock(mutex);
      if (!failure) failure = std::current_exception();
      stop(Limit::cancelled);
    }
  };
  const auto work = [&](unsigned worker) {
    guarded([&] {
      for (std::uint64_t i = next++; i < count && !should_stop(); i = next++) unit(i, worker);
    });
  };

  {
    std::vector<std::jthread> helpers;
    try {
      for (unsigned worker = 1; worker < workers; ++worker) {
        helpers.emplace_back([&, worker] {
          work(worker);
          const std::lock_guard lock(mutex);
          ++helpers_done;
          finished.notify_one();
        });
      }
    } catch (const std::system_error&) {
      // The system grants no more threads. Those that started share the units.
    }
    work(0);
    // The callbacks belong to this thread, so it keeps serving them while the others finish.
    const auto all_done = [&] {
      std::unique_lock lock(mutex);
      return finished.wait_for(lock, std::chrono::duration<double>(cancel_poll_seconds),
                               [&] { return helpers_done == helpers.size(); });
    };
    while (!all_done()) guarded([&] { static_cast<void>(should_stop()); });
  }
  if (failure) std::rethrow_exception(failure);
}

}  // namespace fqcodes::detail
