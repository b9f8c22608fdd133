#include "mpi/coordinator.hpp"

#include <atomic>
#include <future>
#include <thread>

#include "mpi/messages.hpp"

namespace fqcodes::mpi {
namespace {

void hand_out(detail::Ledger& ledger, int rank, bool cancelled) {
  const std::optional<std::uint64_t> unit = cancelled ? std::nullopt : ledger.take();
  if (!unit) return send(rank, Tag::none);
  detail::Snapshot content{.numbers = {{"unit", {*unit}}}};
  content.nest("news.", ledger.news());
  send(rank, Tag::unit, content);
}

void answer_workers(detail::Ledger& ledger, const detail::Snapshot& record, const std::atomic<bool>& stopping) {
  send_to_workers(Tag::stage, record);
  const auto interval = poll_interval(ledger.stage().seconds / static_cast<double>(ledger.stage().units));
  bool cancelled = false;
  for (int working = rank_count() - 1; working > 0;) {
    if (stopping && !cancelled) {
      send_to_workers(Tag::cancel);
      cancelled = true;
    }
    const std::optional<Message> message = receive();
    if (!message) {
      std::this_thread::sleep_for(interval);
    } else if (message->tag == Tag::left) {
      --working;
    } else {
      if (message->tag == Tag::result)
        ledger.complete(message->content.number("unit"), message->content.part("outcome."));
      hand_out(ledger, message->rank, cancelled);
    }
  }
}

}  // namespace

void Coordinator::begin(const detail::Snapshot& problem, const Budget& budget) {
  detail::Snapshot content{.numbers = {{"threads", {budget.threads}}}};
  if (budget.memory_limit) content.numbers["memory_limit"] = {*budget.memory_limit};
  content.nest("problem.", problem);
  send_to_workers(Tag::problem, content);
}

void Coordinator::share(detail::Ledger& ledger, const std::function<void()>& work,
                        const std::function<bool()>& keep_waiting) {
  std::atomic<bool> stopping{false};
  const detail::Snapshot record = ledger.record();
  std::future<void> answering = std::async(std::launch::async, [&] { answer_workers(ledger, record, stopping); });
  try {
    work();
    do {
      if (!keep_waiting()) stopping = true;
    } while (answering.wait_for(std::chrono::milliseconds(1)) != std::future_status::ready);
  } catch (...) {
    stopping = true;
    throw;
  }
  answering.get();
}

}  // namespace fqcodes::mpi
