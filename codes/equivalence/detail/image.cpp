#include <fqcodes/codes/equivalence/detail/image.hpp>

#include <algorithm>

#include <fqcodes/fields/detail/number_theory.hpp>

namespace fqcodes::detail {
namespace {

// The indices into `positions`, in the order in which the map leaves them.
Positions order_after(const Isometry& map, const Positions& positions) {
  Positions order = position_range(0, positions.size());
  std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
    return map.permutation()[positions[a]] < map.permutation()[positions[b]];
  });
  return order;
}

}  // namespace

LinearCode systematic_image(const Isometry& map, const LinearCode& code) {
  const SystematicForm& form = code.systematic_form();
  const Positions rows = order_after(map, form.information);
  const Positions columns = order_after(map, form.checks);
  Positions information;
  Positions checks;
  Positions column_places(columns.size());
  std::vector<Element> column_multipliers;
  for (std::size_t j = 0; j < columns.size(); ++j) {
    checks.push_back(map.permutation()[form.checks[columns[j]]]);
    column_places[columns[j]] = j;
    column_multipliers.push_back(map.multipliers()[form.checks[j]]);
  }
  const Isometry on_checks(map.field(), std::move(column_places), std::move(column_multipliers), map.frobenius());
  Matrix redundancy = on_checks(form.redundancy.select_rows(rows));
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::size_t position = form.information[rows[i]];
    information.push_back(map.permutation()[position]);
    map.field()->scale(redundancy.row(i), map.field()->inverse(map.multipliers()[position]));
  }
  return from_systematic_form({std::move(information), std::move(checks), std::move(redundancy)});
}

Isometry dual_map(const Isometry& map) {
  std::vector<Element> multipliers = map.multipliers();
  for (Element& multiplier : multipliers) multiplier = map.field()->inverse(multiplier);
  return {map.field(), map.permutation(), std::move(multipliers), map.frobenius()};
}

CodeKey code_key(const LinearCode& code) {
  const SystematicForm& form = code.reduced_form();
  CodeKey key{code.length(), code.dimension()};
  key.insert(key.end(), form.information.begin(), form.information.end());
  for (std::size_t i = 0; i < form.redundancy.rows(); ++i) {
    const auto words = form.redundancy.row(i).words();
    key.insert(key.end(), words.begin(), words.end());
  }
  return key;
}

}  // namespace fqcodes::detail
