#include <fqcodes/codes/detail/parameters.hpp>
#include <fqcodes/codes/families/detail/shift_register.hpp>
#include <fqcodes/codes/families/families.hpp>
#include <fqcodes/codes/knowledge/detail/call.hpp>
#include <fqcodes/fields/detail/positions.hpp>

namespace fqcodes {

LinearCode bch(std::size_t n, std::size_t delta, const Alphabet& q, std::size_t b, const Budget& budget) {
  detail::Job job(budget, "building a BCH code");
  detail::require_code_length(n);
  detail::require_between(delta, 1, n, "the designed distance delta");
  const std::string expression = detail::Call("bch").add(n).add(delta).q(q.field()).named("b", b, b != 1).text();
  return detail::code_with_zeros({q.field(), n}, detail::position_range(b % n, b % n + delta - 1), expression, job);
}

}  // namespace fqcodes
