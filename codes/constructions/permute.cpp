#include <fmt/core.h>

#include <fqcodes/codes/constructions/constructions.hpp>
#include <fqcodes/codes/constructions/detail/operands.hpp>
#include <fqcodes/codes/families/detail/call.hpp>
#include <fqcodes/codes/families/detail/knowledge.hpp>
#include <fqcodes/fields/detail/checks.hpp>

namespace fqcodes {
namespace {

SystematicForm permuted_form(const SystematicForm& form, const Positions& sources) {
  std::vector<bool> is_check(sources.size());
  Positions index(sources.size());
  for (std::size_t i = 0; i < form.information.size(); ++i) index[form.information[i]] = i;
  for (std::size_t i = 0; i < form.checks.size(); ++i) {
    index[form.checks[i]] = i;
    is_check[form.checks[i]] = true;
  }
  Positions information;
  Positions checks;
  Positions rows;
  Positions columns;
  for (std::size_t j = 0; j < sources.size(); ++j) {
    (is_check[sources[j]] ? checks : information).push_back(j);
    (is_check[sources[j]] ? columns : rows).push_back(index[sources[j]]);
  }
  return {std::move(information), std::move(checks), form.redundancy.select_rows(rows).select_columns(columns)};
}

}  // namespace

LinearCode permute(const LinearCode& code, const Positions& permutation) {
  if (permutation.size() != code.length()) {
    throw InvalidInput(
        fmt::format("the permutation has {} entries, but the code has length {}", permutation.size(), code.length()));
  }
  const Positions sources = detail::checked_inverse(permutation);
  const auto moved = [&](const std::optional<Matrix>& matrix) {
    return matrix ? std::optional(matrix->select_columns(sources)) : std::nullopt;
  };
  const LinearCode result =
      detail::from_parts(permuted_form(code.systematic_form(), sources), moved(detail::given_generator(code)),
                         moved(detail::given_parity_check(code)));

  const Structure& known = code.structure();
  Structure structure;
  structure.expression = detail::Call("permute").add(code).add(permutation).text();
  structure.distance_lower = known.distance_lower;
  structure.dual_distance_lower = known.dual_distance_lower;
  if (known.light_word) structure.light_word = known.light_word->select(sources);
  if (known.alternant) {
    structure.alternant =
        std::make_shared<const AlternantStructure>(detail::select_positions(*known.alternant, sources));
  }
  for (const Positions& symmetry : known.symmetries) {
    Positions& images = structure.symmetries.emplace_back();
    for (const std::size_t source : sources) images.push_back(permutation[symmetry[source]]);
  }
  return detail::with_knowledge(result, std::move(structure));
}

}  // namespace fqcodes
