// Automorphism groups and equivalence on one thread, beside GUAVA, whose answers must agree with ours.
// Usage: bench_equivalence [--no-peers]
#include <fmt/format.h>

#include <cstdio>
#include <string_view>

#include <fqcodes/codes/equivalence/equivalence.hpp>
#include <fqcodes/codes/formats/expression.hpp>
#include <fqcodes/fields/detail/random.hpp>

#include "timing.hpp"

namespace {

using namespace fqcodes;

std::string guava_code(const LinearCode& code) {
  std::vector<std::string> rows;
  for (std::size_t i = 0; i < code.dimension(); ++i) {
    rows.push_back(fmt::format("[{}]", fmt::join(code.generator_matrix().row(i).symbols(), ",")));
  }
  return fmt::format("GeneratorMatCode([{}] * Z(2), GF(2))", fmt::join(rows, ",\n"));
}

// GUAVA works in child processes, so this takes the wall time around the call.
std::optional<double> guava_seconds(const std::string& setup, std::string_view call, const std::string& expected) {
  const std::string command = fmt::format(
      "timeout 40 gap -q --quitonbreak 2>/dev/null <<'END'\nLoadPackage(\"guava\", false);; {}\n"
      "t := NanosecondsSinceEpoch();; r := {};; Print(NanosecondsSinceEpoch() - t, \" \", r, \"\\n\");\nEND",
      setup, call);
  FILE* pipe = popen(command.c_str(), "r");
  if (pipe == nullptr) return std::nullopt;
  std::string output;
  for (int c = std::fgetc(pipe); c != EOF; c = std::fgetc(pipe)) output += static_cast<char>(c);
  if (pclose(pipe) != 0) return std::nullopt;
  if (!output.ends_with(" " + expected + "\n")) throw Error("GUAVA's answer differs from ours: " + output);
  return std::stod(output) / 1e9;
}

}  // namespace

int main(int argc, char** argv) {
  const bool peers = argc < 2 || std::string_view(argv[1]) != "--no-peers";
  const Budget budget{.threads = 1};
  fmt::print("| Job | Answer | Ours (s) | GUAVA (s) | GUAVA / ours |\n|---|---|---|---|---|\n");
  const auto row = [&](const std::string& job, const auto& ours, const std::string& setup, std::string_view call) {
    std::string answer;
    const double seconds = bench::best_seconds(2, [&] { answer = ours(); });
    const auto peer = peers && !setup.empty() ? guava_seconds(setup, call, answer) : std::nullopt;
    fmt::print("| {} | {} | {:.4f} | {} |\n", job, answer, seconds, bench::peer_cells(peer, seconds));
  };

  for (const auto& entry : {std::pair{"extend(quadratic_residue(47))", true},
                            {"reed_muller(2, 6)", true},
                            {"hamming(8)", false},
                            {"extend(quadratic_residue(23, q=3))", false},
                            {"reed_solomon(15, 7, q=16)", false}}) {
    const LinearCode code = generator(evaluate(entry.first).generator_matrix());
    row(
        fmt::format("Group of `{}`", entry.first),
        [&] { return automorphisms(code, Equivalence::monomial, budget).order.str(); },
        entry.second ? fmt::format("C := {};;", guava_code(code)) : "", "Size(AutomorphismGroup(C))");
  }

  detail::Random random(1);
  const Matrix rows = random.matrix(gf(2), 24, 60);
  const auto scrambled = [&] {
    return generator(generator(rows).encode(random.matrix(gf(2), 64, 24)).select_columns(random.permutation(60)));
  };
  const LinearCode a = scrambled();
  const LinearCode b = scrambled();
  row(
      "Two scrambled random [60, 24] codes",
      [&] { return fmt::format("{}", equivalent(a, b, Equivalence::monomial, budget)); },
      fmt::format("A := {};; B := {};;", guava_code(a), guava_code(b)), "IsEquivalent(A, B)");
}
