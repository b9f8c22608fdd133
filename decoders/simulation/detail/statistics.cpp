#include <fqcodes/decoders/simulation/detail/statistics.hpp>

#include <cmath>

#include <boost/math/special_functions/beta.hpp>

namespace fqcodes::detail {
namespace {

using InDoubles = boost::math::policies::policy<boost::math::policies::promote_double<false>>;

// The x with I_x(a, b) = chance. Halving its logarithm finds it to twelve digits, however small it is.
double beta_quantile(double a, double b, double chance) {
  double low = -100;
  double high = 0;
  for (int step = 0; step < 48; ++step) {
    const double middle = (low + high) / 2;
    (boost::math::ibeta(a, b, std::exp(middle), InDoubles()) < chance ? low : high) = middle;
  }
  return std::exp(high);
}

}  // namespace

Interval proportion_interval(double events, double trials, double confidence) {
  const double outside = (1 - confidence) / 2;
  return {events > 0 ? beta_quantile(events, trials - events + 1, outside) : 0,
          events < trials ? beta_quantile(events + 1, trials - events, 1 - outside) : 1};
}

double binomial_tail(std::size_t n, std::size_t most, double p) {
  if (most >= n) return 0;
  return boost::math::ibeta(static_cast<double>(most + 1), static_cast<double>(n - most), p, InDoubles());
}

}  // namespace fqcodes::detail
