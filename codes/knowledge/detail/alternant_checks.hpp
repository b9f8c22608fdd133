// Matrices and duals of generalised Reed-Solomon and alternant codes.
#pragma once

#include <fqcodes/codes/algebraic_structure.hpp>
#include <fqcodes/codes/jobs/detail/job.hpp>
#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes::detail {

/// Checks a user's points and multipliers, and takes no multipliers as all 1.
[[nodiscard]] AlternantStructure checked_alternant(Extension extension, std::vector<Element> points,
                                                   std::vector<Element> multipliers, std::size_t checks);

/// The checks as rows over the large field.
[[nodiscard]] Matrix vandermonde_rows(const AlternantStructure& alternant, Job& job);

/// Turns each row over the large field into the m rows of its coordinates over the subfield.
[[nodiscard]] Matrix expand_rows(const Matrix& rows, const Extension& extension, Job& job);

/// The code of all words that pass the checks. `proven` may be stronger checks that the same words pass.
[[nodiscard]] LinearCode alternant_code(const AlternantStructure& alternant, AlternantStructure proven,
                                        std::string expression, Job& job);

/// Whether the code is exactly the GRS code of its alternant structure.
[[nodiscard]] bool is_known_grs(const LinearCode& code);

/// The checks of the dual of a GRS code. It takes n * min(n, q - n) products.
[[nodiscard]] AlternantStructure dual_grs(AlternantStructure checks, Job& job);

}  // namespace fqcodes::detail
