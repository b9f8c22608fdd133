// The tables of a textbook, as aligned text that ends in a newline.
#pragma once

#include <string>
#include <string_view>

#include <fqcodes/codes/formats/format.hpp>
#include <fqcodes/codes/linear_code.hpp>
#include <fqcodes/fields/alphabet.hpp>

namespace fqcodes {

enum class TableFormat { text, markdown, latex, csv };

[[nodiscard]] std::string to_string(TableFormat format);
/// The inverse of `to_string`. Throws `InvalidInput` for an unknown name.
[[nodiscard]] TableFormat parse_table_format(std::string_view name);

struct TableOptions {
  TableFormat format = TableFormat::text;
  Notation elements = Notation::integer;
};

/// The rows of `standard_array`, each with its syndrome. A star marks the words that tie for leader.
/// Throws `LimitReached` if the budget does not suffice, as does the next.
[[nodiscard]] std::string format_standard_array(const LinearCode& code, const TableOptions& options = {},
                                                const Budget& budget = {});

/// Each syndrome with its leader, its weight and the words that tie with the leader.
[[nodiscard]] std::string format_syndrome_table(const LinearCode& code, const TableOptions& options = {},
                                                const Budget& budget = {});

/// The modulus; up to q = 1024 each element in the three notations; and up to q = 32 the sums and products.
[[nodiscard]] std::string format_field(const Alphabet& q, const TableOptions& options = {});

}  // namespace fqcodes
