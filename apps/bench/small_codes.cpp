// From a random matrix to d, for the small codes that scripts ask about by the million.
#include <benchmark/benchmark.h>

#include <fqcodes/codes/distance/minimum_distance.hpp>
#include <fqcodes/fields/detail/random.hpp>

namespace {

void matrix_to_distance(benchmark::State& state) {
  fqcodes::detail::Random random(1);
  std::vector<fqcodes::Matrix> matrices(1000, {fqcodes::gf(state.range(0)), 0, 0});
  for (fqcodes::Matrix& matrix : matrices) matrix = random.matrix(matrix.field(), state.range(2), state.range(1));
  std::size_t next = 0;
  while (state.KeepRunning()) {
    benchmark::DoNotOptimize(fqcodes::minimum_distance(fqcodes::generator(matrices[next++ % matrices.size()])));
  }
}

BENCHMARK(matrix_to_distance)
    ->ArgNames({"q", "n", "k"})
    ->Args({2, 32, 16})
    ->Args({2, 64, 32})
    ->Args({3, 24, 12})
    ->Args({256, 12, 6})
    ->Unit(benchmark::kMicrosecond);

}  // namespace

BENCHMARK_MAIN();
