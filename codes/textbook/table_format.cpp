#include <array>

#include <fqcodes/codes/detail/names.hpp>
#include <fqcodes/codes/textbook/tables.hpp>

namespace fqcodes {
namespace {

constexpr std::array<std::string_view, 4> table_format_names = {"text", "markdown", "latex", "csv"};

}  // namespace

std::string to_string(TableFormat format) {
  return std::string(table_format_names.at(static_cast<std::size_t>(format)));
}

TableFormat parse_table_format(std::string_view name) {
  return static_cast<TableFormat>(detail::find_name(name, table_format_names, "a table format"));
}

}  // namespace fqcodes
