#include <fqcodes/codes/distance/light_words.hpp>

#include <algorithm>
#include <functional>
#include <mutex>

#include <fqcodes/codes/distance/detail/divisor.hpp>
#include <fqcodes/codes/distance/detail/level_search.hpp>
#include <fqcodes/codes/distance/detail/narrowing.hpp>
#include <fqcodes/codes/distance/detail/router.hpp>
#include <fqcodes/codes/structure.hpp>
#include <fqcodes/codes/weights/detail/mds_weights.hpp>
#include <fqcodes/codes/weights/detail/weight_cost.hpp>
#include <fqcodes/codes/weights/weight_distribution.hpp>

namespace fqcodes {
namespace {

using detail::Cover;
using detail::Job;

// Passes on the words that no finished level has met, one at a time.
class NewWords final : public detail::WordSink {
 public:
  NewWords(const Cover& cover, std::size_t wanted, std::function<void(Vector)> take)
      : cover_(cover), wanted_(wanted), take_(std::move(take)) {}

  std::size_t wanted() override { return wanted_; }

  void take(Vector word) override {
    const ConstRow row = word.row();
    for (const Cover::Set& set : cover_.sets()) {
      const Positions& information = set.form->information;
      const auto weight =
          std::count_if(information.begin(), information.end(), [&](std::size_t i) { return row[i] != 0; });
      if (static_cast<std::size_t>(weight) <= set.level) return;
    }
    const std::lock_guard lock(mutex_);
    take_(std::move(word));
  }

 private:
  const Cover& cover_;
  std::size_t wanted_;
  std::function<void(Vector)> take_;
  std::mutex mutex_;
};

// Meets one word from each scalar class of the non-zero codewords up to some weight. No symmetry is used, since the
// words themselves are wanted.
class LightSweep {
 public:
  // The code must not be the zero code, and `wanted` must be from 1 to n.
  LightSweep(const LinearCode& code, std::size_t wanted, bool lightest_only, Job& job)
      : job_(job),
        cover_(code, detail::Orbits(code.length())),
        router_(code, wanted, DistanceMethod::automatic, lightest_only, job) {}

  [[nodiscard]] double seconds() { return router_.beyond(cover_, router_.wanted()).ns * 1e-9; }

  void run(std::function<void(Vector)> take) {
    // The sets are fixed first: changing one later would forget which words it had met.
    detail::Route route;
    while ((route = router_.beyond(cover_, router_.wanted())).sets > cover_.sets().size())
      cover_.grow(route.sets, job_);
    NewWords sink(cover_, router_.wanted(), std::move(take));
    double done_ns = 0;
    while (cover_.bound() <= router_.wanted()) {
      const std::size_t set = detail::Router::next_set(cover_, route);
      const auto& [form, reached] = cover_.sets()[set];
      const double ns = router_.level_ns(reached + 1);
      if (reached == 0) {
        detail::try_rows(*form, sink, job_);
      } else {
        detail::LevelSpec spec = detail::tune_level(router_.spec(reached + 1), *form, job_);
        spec.narrowed = detail::narrow_checks(cover_, set, spec);
        detail::LevelSearch search(form, spec, job_);
        const detail::Stage stage = search.plan().stage;
        const auto run_unit = [&](std::uint64_t unit, unsigned worker) {
          job_.set_fraction((done_ns + ns * static_cast<double>(unit) / static_cast<double>(stage.units)) / route.ns);
          search.run(unit, worker, sink);
        };
        job_.run(stage.units, stage.seconds, run_unit, stage.most_threads);
      }
      if (job_.stopped_by()) job_.check();
      done_ns += ns;
      cover_.raise_level(set);
    }
  }

 private:
  Job& job_;
  Cover cover_;
  detail::Router router_;
};

struct LightRange {
  // The greatest weight that was asked for, and the greatest that a non-zero codeword may have up to that; 0 if none.
  std::size_t asked = 0;
  std::size_t wanted = 0;
  bool lightest_only = false;
};

LightRange light_range(const LinearCode& code, std::optional<std::size_t> max_weight, Job& job) {
  if (code.dimension() == 0) return {std::min(max_weight.value_or(0), code.length())};
  // Over a large field, knowing that only the lightest words are wanted allows a far quicker search.
  std::optional<std::size_t> d;
  if (!max_weight || code.field()->order() > 32) d = minimum_distance(code, job.remaining_budget());
  const std::size_t asked = std::min(max_weight ? *max_weight : *d, code.length());
  const std::size_t divisor = detail::weight_divisor(code.systematic_form(), job);
  const bool none = asked < d.value_or(code.structure().distance_lower);
  return {asked, none ? 0 : asked / divisor * divisor, d == asked};
}

bool precedes(const Vector& a, const Vector& b) {
  for (std::size_t i = std::min(a.row().next_nonzero(), b.row().next_nonzero()); i < a.size(); ++i) {
    if (a[i] != b[i]) return a[i] < b[i];
  }
  return false;
}

}  // namespace

Matrix light_words(const LinearCode& code, std::optional<std::size_t> max_weight, const Budget& budget) {
  Job job(budget, "light words");
  const LightRange range = light_range(code, max_weight, job);
  std::vector<std::vector<Vector>> by_weight(range.wanted + 1);
  const Element multiples = code.field()->order() - 1;
  const double word_bytes = sizeof(Vector) + 32 + static_cast<double>(code.length() * code.field()->symbol_bits()) / 4;
  double count = 0;
  double checked = 0;
  if (range.wanted != 0) {
    LightSweep(code, range.wanted, range.lightest_only, job).run([&](const Vector& word) {
      count += static_cast<double>(multiples);
      if (count > checked) {
        checked = count * 1.05;
        job.require_memory(checked * word_bytes, "the list of light words", "count them instead, or lower the weight");
      }
      for (Element factor = 1; factor <= multiples; ++factor) by_weight[word.weight()].push_back(factor * word);
    });
  }
  Matrix words(code.field(), static_cast<std::size_t>(count), code.length());
  std::size_t row = 0;
  for (std::vector<Vector>& group : by_weight) {
    std::sort(group.begin(), group.end(), precedes);
    for (const Vector& word : group) words.row(row++).assign(word.row());
  }
  return words;
}

std::vector<Integer> count_light_words(const LinearCode& code, std::optional<std::size_t> max_weight,
                                       const Budget& budget) {
  Job job(budget, "light words");
  const LightRange range = light_range(code, max_weight, job);
  std::vector<Integer> counts(range.asked + 1);
  counts[0] = 1;
  if (range.wanted == 0) return counts;
  if (detail::is_known_mds(code)) {
    counts = detail::mds_distribution(code, std::min(range.asked, code.length()), job);
    counts.resize(range.asked + 1);
    return counts;
  }
  LightSweep sweep(code, range.wanted, range.lightest_only, job);
  if (detail::weight_distribution_seconds(code) < sweep.seconds()) {
    counts = weight_distribution(code, job.remaining_budget());
    counts.resize(range.asked + 1);
    return counts;
  }
  sweep.run([&](const Vector& word) { counts[word.weight()] += code.field()->order() - 1; });
  return counts;
}

}  // namespace fqcodes
