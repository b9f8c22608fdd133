#include <fqcodes/codes/equivalence/detail/image.hpp>

#include <algorithm>

#include <fqcodes/codes/detail/systematic.hpp>
#include <fqcodes/fields/detail/positions.hpp>

namespace fqcodes::detail {

LinearCode systematic_image(const Isometry& map, const LinearCode& code) {
  SystematicForm form = code.systematic_form();
  const Field& field = *map.field();
  if (field.order() > 2) {
    std::vector<Element> multipliers;
    multipliers.reserve(form.checks.size());
    for (const std::size_t position : form.checks) multipliers.push_back(map.multipliers()[position]);
    const Isometry on_checks(map.field(), position_range(0, form.checks.size()), std::move(multipliers),
                             map.frobenius());
    form.redundancy = on_checks(form.redundancy);
    for (std::size_t i = 0; i < form.information.size(); ++i) {
      field.scale(form.redundancy.row(i), field.inverse(map.multipliers()[form.information[i]]));
    }
  }
  return from_systematic_form(permuted_form(std::move(form), map.permutation()));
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
