// The commands that say how good a code is and whether it is new.
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include <fqcodes/fields/integer.hpp>

#include "support/command.hpp"

namespace fqcodes::test {
namespace {

// The JSON answer of a command that must end with `status`, or null if it prints none.
nlohmann::json answer_of(std::vector<std::string> arguments, int status = 0) {
  arguments.emplace_back("--json");
  const CommandRun run = run_command(arguments);
  EXPECT_EQ(run.status, status) << run.err;
  return run.out.empty() ? nlohmann::json() : nlohmann::json::parse(run.out);
}

TEST(DistanceCommand, AnswersYesOrNoAndNeverCallsABoundExact) {
  auto golay = answer_of({"distance", "golay(11)"});
  EXPECT_EQ(golay["lower"], 5);
  EXPECT_EQ(golay["exact"], true);
  EXPECT_TRUE(golay.at("stopped_by").is_null());
  EXPECT_EQ(answer_of({"distance", "golay(11)", "--at-least", "5"})["at_least"], true);
  EXPECT_EQ(answer_of({"distance", "golay(11)", "--at-least", "6"}, 1)["at_least"], false);
  const CommandRun sampled = run_command({"distance", "random_code(200, 100)", "--method", "random", "--trials", "1"});
  EXPECT_NE(sampled.out.find("minimum distance  between "), std::string::npos) << sampled.out;
}

TEST(LightWordsCommand, ListsOrCounts) {
  EXPECT_EQ(run_command({"light-words", "110;012", "-q", "3"}).out, "012\n021\n101\n110\n202\n220\n");
  EXPECT_EQ(answer_of({"light-words", "golay(11)", "--count"})["counts"].back(), "132");
}

TEST(BoundsCommand, GivesSizesAsTextAndDistancesAsNumbers) {
  auto sizes = answer_of({"bounds", "--length", "13", "--distance", "6"});
  EXPECT_EQ(sizes["delsarte"], "40");
  EXPECT_EQ(sizes["upper"], "32");
  EXPECT_EQ(answer_of({"bounds", "--length", "24", "--dimension", "12"})["upper"], 8);
  auto long_code = answer_of({"bounds", "--length", "900", "--distance", "3", "-q", "3"});
  EXPECT_EQ(long_code["singleton"], pow(Integer(3), 898).str());
  EXPECT_TRUE(long_code["delsarte"].is_null());
  EXPECT_EQ(answer_of({"bounds", "--length", "90", "--dimension", "40", "--time-limit", "0"}, 3)["singleton"], 51);
  answer_of({"bounds", "--length", "13"}, 2);
  answer_of({"bounds", "--length", "13", "--distance", "3", "--dimension", "3"}, 2);
}

TEST(EquivalentCommand, GivesTheMapOrStatusOne) {
  auto map = answer_of({"equivalent", "110", "012", "-q", "3"})["map"];
  EXPECT_EQ(map["permutation"][2], 0);
  EXPECT_NE(map["multipliers"][0], map["multipliers"][1]);
  EXPECT_TRUE(answer_of({"equivalent", "11", "12", "-q", "3", "--by", "permutation"}, 1)["map"].is_null());
  answer_of({"equivalent", "11", "11", "--by", "magic"}, 2);
  answer_of({"equivalent", "golay(11)", "golay(23)"}, 2);
}

TEST(AutomorphismsCommand, GivesTheOrderOfEachKind) {
  EXPECT_EQ(answer_of({"automorphisms", "hamming(2, q=4)"})["order"], "180");
  auto group = answer_of({"automorphisms", "hamming(2, q=4)", "--by", "semilinear"});
  EXPECT_EQ(group["order"], "360");
  EXPECT_EQ(group["generators"].back()["frobenius"], 1);
  answer_of({"automorphisms", "golay(24)", "--time-limit", "0"}, 3);
}

TEST(SearchCommand, HasAStatusForEachEnding) {
  auto found = answer_of({"search", "--length", "11", "--dimension", "6", "--distance", "5", "-q", "3"});
  EXPECT_EQ(found["d"], 5);
  EXPECT_EQ(found["rows"], answer_of({"matrix", found["expression"]})["rows"]);
  EXPECT_EQ(answer_of({"search", "-n", "7", "-k", "4", "-d", "4"}, 1)["ruled_out_by"], "plotkin");
  EXPECT_EQ(answer_of({"search", "-n", "16", "-k", "8", "-d", "6", "--time-limit", "0.02"}, 3)["stopped_by"], "time");
  EXPECT_TRUE(run_command({"search", "-n", "7", "-k", "4", "-d", "3"}).out.starts_with("found a [7, 4, 3] code"));
  answer_of({"search", "-n", "7", "-k", "4"}, 2);
}

TEST(CanonicalFormCommand, PrintsOneMatrixForAClass) {
  const CommandRun form = run_command({"canonical-form", "hamming(2, q=5)"});
  EXPECT_EQ(run_command({"canonical-form", "reed_solomon(6, 4, 5)"}).out, form.out);
  EXPECT_EQ(run_command({"equivalent", "-", "hamming(2, q=5)"}, form.out).status, 0);
  const auto rows_of = [](const char* code, const char* by) {
    return answer_of({"canonical-form", code, "-q", "3", "--by", by})["rows"];
  };
  EXPECT_EQ(rows_of("11", "monomial"), rows_of("12", "monomial"));
  EXPECT_NE(rows_of("11", "permutation"), rows_of("12", "permutation"));
}

TEST(MacWilliamsCommand, GivesTheWeightsOfTheDual) {
  const auto of_dual = answer_of({"weights", "simplex(2, q=9)"});
  const std::string counts = answer_of({"weights", "hamming(2, q=9)"})["distribution"].dump();
  EXPECT_EQ(answer_of({"macwilliams", counts, "-q", "9"}), of_dual);
  EXPECT_EQ(run_command({"macwilliams"}, "1 0 0\n01\n").out, run_command({"weights", "110;011"}).out);
  EXPECT_NE(run_command({"macwilliams", "1,x"}).err.find("weight 1 must be a whole number"), std::string::npos);
  EXPECT_TRUE(answer_of({"macwilliams", "1,0,0,2"}, 2).is_null());
}

TEST(IsSubcodeCommand, AnswersByItsStatus) {
  EXPECT_EQ(answer_of({"is-subcode", "bch(26, 7, 3)", "bch(26, 4, 3)"})["subcode"], true);
  EXPECT_EQ(answer_of({"is-subcode", "bch(26, 4, 3)", "bch(26, 7, 3)"}, 1)["subcode"], false);
  EXPECT_TRUE(answer_of({"is-subcode", "hamming(3)", "hamming(4)"}, 2).is_null());
}

TEST(InfoCommand, GivesTheLcdPropertyAndTheGeneratorPolynomial) {
  auto cyclic = answer_of({"info", "cyclic(4, 'x^2+1', q=3)"});
  EXPECT_EQ(cyclic["lcd"], true);
  EXPECT_EQ(cyclic["generator_polynomial"], (nlohmann::json{1, 0, 1}));
  auto hamming = answer_of({"info", "hamming(3)"});
  EXPECT_EQ(hamming["lcd"], false);
  EXPECT_TRUE(hamming.at("generator_polynomial").is_null());
}

TEST(BoundsCommand, ComputesOneBoundByName) {
  EXPECT_EQ(answer_of({"bounds", "-n", "13", "-d", "6", "--bound", "delsarte"})["delsarte"], "40");
  EXPECT_EQ(answer_of({"bounds", "-n", "30", "-k", "15", "-q", "2^2", "--bound", "singleton"})["singleton"], 16);
  EXPECT_NE(run_command({"bounds", "-n", "7", "-d", "3", "--bound", "x"}).err.find("'x' is not a bound"),
            std::string::npos);
}

}  // namespace
}  // namespace fqcodes::test
