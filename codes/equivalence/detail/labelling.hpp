// A code is labelled in layers, each of which hands a simpler code to the next:
//
//   label_code        splits it into indecomposable summands,
//   label_connected   passes to the dual if that is no larger, and merges repeated columns,
//   label_by_words    runs nauty on a graph of light words, or
//   label_by_frames   searches the ordered bases, which suits a short code over a large field.
//
// Every choice on the way depends only on the class of the code, so equivalent codes reach the same image.
#pragma once

#include <gmpxx.h>

#include <span>
#include <vector>

#include <fqcodes/codes/equivalence/isometry.hpp>
#include <fqcodes/codes/jobs/detail/job.hpp>

namespace fqcodes::detail {

struct LabellingTask {
  /// Whether positions may be scaled as well as permuted.
  bool monomial;
  /// If not, the order and the generators of a `Labelling` are not to be used.
  bool with_group;
  Job& job;
};

struct Labelling {
  /// Takes the code to its canonical image.
  Isometry map;
  /// The group of that image.
  mpz_class order = 1;
  std::vector<Isometry> generators = {};
};

/// An indecomposable code with no two columns that a map could exchange alone. Each column stands for `repeats` of
/// the original code's, and may only go to one that stands for as many.
struct ColouredCode {
  LinearCode code;
  std::vector<std::size_t> repeats;
};

[[nodiscard]] Labelling label_code(const LinearCode& code, const LabellingTask& task);
/// For an indecomposable code of length 2 or more.
[[nodiscard]] Labelling label_connected(const LinearCode& code, const LabellingTask& task);
[[nodiscard]] Labelling label_by_words(const ColouredCode& coloured, const LabellingTask& task);
[[nodiscard]] Labelling label_by_frames(const ColouredCode& coloured, const LabellingTask& task);

/// The map that multiplies every symbol by the primitive element.
[[nodiscard]] Isometry scalar_map(const FieldPtr& field, std::size_t length);

/// Adds to the group a generator that acts as `map` on the positions from `offset` on, and fixes the others.
void add_generator(Labelling& labelling, const Isometry& map, std::size_t offset, Job& job);

/// Adds to the group every rearrangement of `copies` equal blocks of `width` positions, which start at `offset`.
void add_block_permutations(Labelling& labelling, std::size_t offset, std::size_t width, std::size_t copies, Job& job);

}  // namespace fqcodes::detail
