#include <fqcodes/codes/textbook/detail/limits.hpp>
#include <fqcodes/codes/textbook/tables.hpp>

#include "cli/command.hpp"

namespace fqcodes::cli {
namespace {

Record field_record(const FieldPtr& field) {
  const Element q = field->order();
  Record record = {{"q", q},
                   {"characteristic", field->characteristic()},
                   {"degree", field->degree()},
                   {"modulus", field->modulus()},
                   {"primitive_element", field->primitive_element()}};
  if (q <= detail::largest_listed_field) {
    std::vector<Element> powers = {1};
    while (powers.size() + 1 < q) powers.push_back(field->multiply(powers.back(), field->primitive_element()));
    record.emplace_back("powers", powers);
  }
  if (q <= detail::largest_tabulated_field) {
    Matrix sums(field, q, q);
    Matrix products(field, q, q);
    for (Element a = 0; a < q; ++a) {
      for (Element b = 0; b < q; ++b) {
        sums.set(a, b, field->add(a, b));
        products.set(a, b, field->multiply(a, b));
      }
    }
    record.insert(record.end(), {{"addition", sums}, {"multiplication", products}});
  }
  return record;
}

Status run_field(Context& context) {
  const TableOptions options{parse_table_format(context.text("--to").value_or("text")), context.elements()};
  const Element q = parse_whole_number(context.operands()[0], "Q");
  if (context.flag("--field") && context.order() != q)
    throw InvalidInput("-q and Q name different fields; give Q alone");
  const FieldPtr field = context.field(q);
  context.report([&] { return field_record(field); }, [&] { return format_field(field, options); }, nullptr);
  return Status::done;
}

}  // namespace

Command field_command() {
  return {.name = "field",
          .summary = "Print the modulus, the elements and the tables of GF(Q).",
          .operands = {{"Q", "A prime power, such as 9 or 2^8."}},
          .options = {{"--to", "FORMAT", "text, markdown, latex or csv."}, elements_option()},
          .examples = {"field 8", "field 4 --elements polynomial --to latex", "field 256 --modulus x^8+x^4+x^3+x+1"},
          .run = run_field};
}

}  // namespace fqcodes::cli
