#include <fqcodes/codes/jobs/detail/ledger.hpp>

namespace fqcodes::detail {

void Ledger::resume(const Snapshot& record) {
  const std::lock_guard lock(mutex_);
  if (!record.has("stage.units")) return;
  if (record.number("stage.units") != stage_.units || record.number("stage.fingerprint") != stage_.fingerprint) {
    computation_.restart_stage();
    return;
  }
  next_ = frontier_ = record.number("stage.done_below");
  for (const std::uint64_t unit : record.list("stage.done")) ahead_.insert(unit);
}

std::optional<std::uint64_t> Ledger::take() {
  const std::lock_guard lock(mutex_);
  next_ = std::max(next_, frontier_);
  while (ahead_.contains(next_)) ++next_;
  if (next_ >= stage_.units || !computation_.needs(next_)) return std::nullopt;
  return next_++;
}

void Ledger::complete(std::uint64_t unit, const Snapshot& outcome) {
  const std::lock_guard lock(mutex_);
  if (unit < frontier_ || ahead_.contains(unit)) return;
  computation_.merge(unit, outcome);
  ahead_.insert(unit);
  while (ahead_.erase(frontier_) != 0) ++frontier_;
  computation_.report(static_cast<double>(frontier_ + ahead_.size()) / static_cast<double>(stage_.units));
}

bool Ledger::finished() const {
  const std::lock_guard lock(mutex_);
  return frontier_ >= stage_.units || !computation_.needs(frontier_);
}

Snapshot Ledger::record() const {
  const std::lock_guard lock(mutex_);
  Snapshot record;
  record.nest("state.", computation_.state());
  record.numbers["stage.units"] = {stage_.units};
  record.numbers["stage.fingerprint"] = {stage_.fingerprint};
  record.numbers["stage.done_below"] = {frontier_};
  record.numbers["stage.done"].assign(ahead_.begin(), ahead_.end());
  return record;
}

Snapshot Ledger::news() const {
  const std::lock_guard lock(mutex_);
  return computation_.news();
}

}  // namespace fqcodes::detail
