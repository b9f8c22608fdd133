// A field of your own: GF(49) as the Gaussian integers modulo 7. `add` and `multiply` are all that it has to supply.
// Matrices, families, the distance search and the decoders then work over it.
#include <iostream>
#include <memory>

#include <fqcodes/codes/distance/minimum_distance.hpp>
#include <fqcodes/codes/families/families.hpp>
#include <fqcodes/decoders/make_decoder.hpp>

namespace fq = fqcodes;

// The element a + bi is the integer a + 7b.
class GaussianField : public fq::Field {
 public:
  GaussianField() : Field(49) {}

  fq::Element add(fq::Element x, fq::Element y) const override { return number(x % 7 + y % 7, x / 7 + y / 7); }

  fq::Element multiply(fq::Element x, fq::Element y) const override {
    return number(x % 7 * (y % 7) + 6 * (x / 7) * (y / 7), x % 7 * (y / 7) + x / 7 * (y % 7));
  }

 private:
  static fq::Element number(fq::Element real, fq::Element imaginary) { return real % 7 + imaginary % 7 * 7; }
};

int main() {
  const fq::FieldPtr field = std::make_shared<GaussianField>();
  const fq::LinearCode code = fq::generator(fq::hamming(2, field).generator_matrix());
  const std::size_t d = fq::minimum_distance(code).value();
  std::cout << "a [" << code.length() << ", " << code.dimension() << ", " << d << "] code over " << field->name()
            << '\n';

  const fq::Vector sent = code.generator_matrix().row_vector(5);
  fq::Vector received = sent;
  received.set(20, 33);
  const auto decoded = fq::make_decoder(code)->decode(received);
  return *field == *fq::gf(49, "x^2+1") && d == 3 && decoded.codeword == sent ? 0 : 1;
}
