#include <fqcodes/codes/jobs/detail/job.hpp>

#include "support/support.hpp"

namespace fqcodes::test {
namespace {

TEST(JobThreads, RunsEachUnitOnce) {
  std::vector<int> runs(1000);
  detail::Job job({.threads = 4}, "test");
  EXPECT_TRUE(job.run(runs.size(), 1, [&](std::uint64_t unit, unsigned worker) { runs[unit] += worker < 4 ? 1 : 2; }));
  EXPECT_EQ(runs, std::vector<int>(1000, 1));
}

TEST(JobThreads, ASmallJobStaysOnTheCallingThread) {
  detail::Job job({.threads = 4}, "test");
  const auto caller = std::this_thread::get_id();
  job.run(100, 1e-5, [&](std::uint64_t, unsigned) { EXPECT_EQ(std::this_thread::get_id(), caller); });
}

TEST(JobThreads, RethrowsAWorkersException) {
  detail::Job job({.threads = 3}, "test");
  EXPECT_REFUSED(job.run(~0U, 1,
                         [](std::uint64_t, unsigned worker) {
                           if (worker == 2) throw InvalidInput("from a worker");
                         }),
                 "from a worker");
}

TEST(JobThreads, StopsAtATimeLimitOrOnRequest) {
  detail::Job timed({.threads = 2, .time_limit = 0.01}, "test");
  EXPECT_FALSE(timed.run(~std::uint64_t{0} >> 1, 1, [](std::uint64_t, unsigned) {}));
  EXPECT_EQ(timed.stopped_by(), Limit::time);

  bool reported = false;
  const auto caller = std::this_thread::get_id();
  detail::Job cancelled({.threads = 2,
                         .progress = [&](const Progress&) { reported = std::this_thread::get_id() == caller; },
                         .cancel = [&] { return reported; }},
                        "test");
  EXPECT_FALSE(cancelled.run(~std::uint64_t{0} >> 1, 1, [](std::uint64_t, unsigned) {}));
  EXPECT_EQ(cancelled.stopped_by(), Limit::cancelled);
  EXPECT_THROW(cancelled.check(), LimitReached);
}

}  // namespace
}  // namespace fqcodes::test
