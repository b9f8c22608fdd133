// The working of a computation, as a textbook would print it: plain text that ends in a newline. Where a matrix is too
// large to follow by eye, the steps are left out and the text says so.
#pragma once

#include <optional>
#include <string>

#include <fqcodes/codes/formats/format.hpp>
#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes {

/// The multiples of the rows of G that add up to the codeword.
[[nodiscard]] std::string explain_encode(const LinearCode& code, const Vector& message,
                                         Notation elements = Notation::integer);

/// The check equations, with the symbols of the word put in.
[[nodiscard]] std::string explain_syndrome(const LinearCode& code, const Vector& word,
                                           Notation elements = Notation::integer);

/// The row operations that lead from the given matrix to the one asked for, or to that of `standard_form(code)`.
[[nodiscard]] std::string explain_matrix(const LinearCode& code, MatrixKind of = MatrixKind::generator,
                                         bool standard_form = false, Notation elements = Notation::integer);

/// The dependent columns of H that a lightest codeword picks out, and what the lower bound says of the others. If the
/// budget ends the search, it explains the bounds so far.
[[nodiscard]] std::string explain_distance(const LinearCode& code, Notation elements = Notation::integer,
                                           const Budget& budget = {});

/// How the words of each weight fill the cosets, and where leaders tie.
[[nodiscard]] std::string explain_cosets(const LinearCode& code, Notation elements = Notation::integer,
                                         const Budget& budget = {});

}  // namespace fqcodes
