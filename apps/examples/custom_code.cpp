// A code of your own: a grid with a check on each row and column. It supplies its field, n, k and `encode`, and then
// works with every computation, construction and decoder.
#include <iostream>

#include <fqcodes/codes/constructions/constructions.hpp>
#include <fqcodes/codes/distance/minimum_distance.hpp>
#include <fqcodes/codes/weights/weight_distribution.hpp>
#include <fqcodes/decoders/make_decoder.hpp>

namespace fq = fqcodes;

class GridCode : public fq::Code {
 public:
  GridCode(std::size_t side, fq::FieldPtr field) : side_(side), field_(std::move(field)) {}

  fq::FieldPtr field() const override { return field_; }
  std::size_t length() const override { return dimension() + 2 * side_; }
  std::size_t dimension() const override { return side_ * side_; }

  fq::Vector encode(const fq::Vector& message) const override {
    fq::Vector word(field_, length());
    for (std::size_t i = 0; i < dimension(); ++i) {
      word.set(i, message[i]);
      for (const std::size_t check : {dimension() + i / side_, dimension() + side_ + i % side_}) {
        word.set(check, field_->subtract(word[check], message[i]));
      }
    }
    return word;
  }

 private:
  std::size_t side_;
  fq::FieldPtr field_;
};

int main() {
  const GridCode grid(3, fq::gf(3));
  const std::size_t d = fq::minimum_distance(grid).value();
  const fq::Integer lightest = fq::weight_distribution(grid)[d];
  std::cout << "d = " << d << ", with " << lightest << " words of that weight\n";

  const fq::Vector message(grid.field(), {1, 2, 0, 0, 1, 1, 2, 0, 2});
  fq::Vector received = grid.encode(message);
  received.set(4, 0);
  const auto decoded = fq::make_decoder(grid)->decode(received);
  return d == 3 && lightest == 18 && decoded.message == message && fq::dual(grid).dimension() == 6 ? 0 : 1;
}
