// A code is a direct sum of indecomposable codes in exactly one way: the components of the graph that joins each
// information position to the checks that depend on it. A zero column is a summand of its own. The canonical image
// lists the summands by their images, and the group of c equal ones is a wreath product with S_c.
#include <fqcodes/codes/equivalence/detail/labelling.hpp>

#include <map>

#include <boost/pending/disjoint_sets.hpp>

#include <fqcodes/codes/equivalence/detail/image.hpp>

namespace fqcodes::detail {
namespace {

// The positions of a summand, and the rows and the columns of the redundancy matrix that lie in it.
struct Summand {
  Positions positions;
  Positions rows;
  Positions columns;
};

std::vector<Summand> find_summands(const SystematicForm& form, std::size_t n, Job& job) {
  boost::disjoint_sets_with_storage<> joined(n);
  for (std::size_t i = 0; i < form.information.size(); ++i) {
    job.check();
    for (const std::size_t j : form.redundancy.row(i).support()) joined.union_set(form.information[i], form.checks[j]);
  }
  std::vector<Summand> summands;
  Positions summand_of_root(n, n);
  std::size_t row = 0;
  for (std::size_t position = 0; position < n; ++position) {
    std::size_t& index = summand_of_root[joined.find_set(position)];
    if (index == n) {
      index = summands.size();
      summands.emplace_back();
    }
    summands[index].positions.push_back(position);
    if (row < form.information.size() && form.information[row] == position) {
      summands[index].rows.push_back(row++);
    } else {
      summands[index].columns.push_back(position - row);
    }
  }
  return summands;
}

LinearCode code_of_summand(const SystematicForm& form, const Summand& summand) {
  SystematicForm part{{}, {}, form.redundancy.select_rows(summand.rows).select_columns(summand.columns)};
  for (std::size_t i = 0; i < summand.positions.size(); ++i) {
    const std::size_t row = part.information.size();
    const bool carries_message =
        row < summand.rows.size() && form.information[summand.rows[row]] == summand.positions[i];
    (carries_message ? part.information : part.checks).push_back(i);
  }
  return from_systematic_form(std::move(part));
}

std::pair<CodeKey, Labelling> label_summand(const SystematicForm& form, const Summand& summand,
                                            const LabellingTask& task) {
  const FieldPtr& field = form.redundancy.field();
  if (summand.positions.size() == 1) {
    Labelling labelling{Isometry::identity(field, 1)};
    if (task.monomial && field->order() > 2) {
      labelling.order = field->order() - 1;
      labelling.generators.push_back(scalar_map(field, 1));
    }
    return {CodeKey{1, summand.rows.size()}, std::move(labelling)};
  }
  const LinearCode code = code_of_summand(form, summand);
  Labelling labelling = label_connected(code, task);
  CodeKey key = code_key(systematic_image(labelling.map, code));
  return {std::move(key), std::move(labelling)};
}

// The summands that have one canonical image.
struct EqualSummands {
  Labelling first;
  /// For each position of each copy's image in turn: the position that goes there, and its multiplier.
  std::vector<std::pair<std::size_t, Element>> sources = {};
};

}  // namespace

Labelling label_code(const LinearCode& code, const LabellingTask& task) {
  const SystematicForm& form = code.systematic_form();
  std::map<CodeKey, EqualSummands, std::greater<>> classes;
  for (const Summand& summand : find_summands(form, code.length(), task.job)) {
    task.job.check();
    auto [key, labelling] = label_summand(form, summand, task);
    const Isometry map = labelling.map;
    auto& sources = classes.try_emplace(std::move(key), EqualSummands{std::move(labelling)}).first->second.sources;
    const std::size_t offset = sources.size();
    sources.resize(offset + map.length());
    for (std::size_t i = 0; i < map.length(); ++i) {
      sources[offset + map.permutation()[i]] = {summand.positions[i], map.multipliers()[i]};
    }
  }

  Positions permutation(code.length());
  std::vector<Element> multipliers(code.length());
  std::size_t next = 0;
  for (const auto& [key, equal] : classes) {
    for (const auto& [position, multiplier] : equal.sources) {
      permutation[position] = next++;
      multipliers[position] = multiplier;
    }
  }
  Labelling whole{{code.field(), std::move(permutation), std::move(multipliers)}};
  if (!task.with_group) return whole;

  std::size_t offset = 0;
  for (const auto& [key, equal] : classes) {
    const std::size_t width = equal.first.map.length();
    const std::size_t copies = equal.sources.size() / width;
    for (const Isometry& map : equal.first.generators) add_generator(whole, map, offset, task.job);
    mpz_class within_copies;
    mpz_pow_ui(within_copies.get_mpz_t(), equal.first.order.get_mpz_t(), copies);
    whole.order *= within_copies;
    add_block_permutations(whole, offset, width, copies, task.job);
    offset += equal.sources.size();
  }
  return whole;
}

}  // namespace fqcodes::detail
