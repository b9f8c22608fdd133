#include <fqcodes/codes/codewords.hpp>

namespace fqcodes {

Codewords::Iterator::Iterator(const LinearCode& code)
    : code_(code), message_(code.field(), code.dimension()), codeword_(code.field(), code.length()) {}

Codewords::Iterator& Codewords::Iterator::operator++() {
  const Field& field = *message_.field();
  for (std::size_t i = message_.size(); i-- > 0;) {
    const Element next = (message_[i] + 1) % field.order();
    field.add_multiple(codeword_.row(), code_.generator_matrix().row(i), field.subtract(next, message_[i]));
    message_.row().set(i, next);
    if (next != 0) return *this;
  }
  done_ = true;
  return *this;
}

}  // namespace fqcodes
