#include <fqcodes/codes/code.hpp>

#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes {

bool Code::contains(const Vector& word) const { return LinearCode(*this).contains(word); }

Vector Code::message(const Vector& codeword) const { return LinearCode(*this).message(codeword); }

}  // namespace fqcodes
