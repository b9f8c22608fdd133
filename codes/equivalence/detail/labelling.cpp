#include <fqcodes/codes/equivalence/detail/labelling.hpp>

#include <algorithm>

#include <fqcodes/fields/detail/positions.hpp>

namespace fqcodes::detail {

Isometry scalar_map(const FieldPtr& field, std::size_t length) {
  return {field, position_range(0, length), std::vector<Element>(length, field->primitive_element())};
}

void add_generator(Labelling& labelling, const Isometry& map, std::size_t offset, Job& job) {
  const std::size_t n = labelling.map.length();
  job.check();
  // A generator is held by two layers at once.
  const double bytes_each = 2.0 * static_cast<double>(n * (sizeof(std::size_t) + sizeof(Element)));
  job.require_memory(bytes_each * static_cast<double>(labelling.generators.size() + 1), "the generators of the group",
                     "remove repeated columns first");
  Positions permutation = position_range(0, n);
  std::vector<Element> multipliers(n, 1);
  for (std::size_t i = 0; i < map.length(); ++i) {
    permutation[offset + i] = offset + map.permutation()[i];
    multipliers[offset + i] = map.multipliers()[i];
  }
  labelling.generators.emplace_back(map.field(), std::move(permutation), std::move(multipliers));
}

void add_block_permutations(Labelling& labelling, std::size_t offset, std::size_t width, std::size_t copies, Job& job) {
  const auto add_cycle = [&](std::size_t blocks) {
    Positions cycle = position_range(0, blocks * width);
    std::rotate(cycle.begin(), cycle.begin() + static_cast<std::ptrdiff_t>(width), cycle.end());
    add_generator(labelling, {labelling.map.field(), std::move(cycle)}, offset, job);
  };
  if (copies > 1) add_cycle(2);
  if (copies > 2) add_cycle(copies);
  labelling.order *= mpz_class::factorial(copies);
}

}  // namespace fqcodes::detail
