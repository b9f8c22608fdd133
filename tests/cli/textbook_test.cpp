// Worked examples from textbooks, each with its arguments, its exit status and the members that it must print.
#include <algorithm>
#include <fstream>
#include <nlohmann/json.hpp>

#include <fqcodes/codes/formats/detail/text.hpp>

#include "support/command.hpp"
#include "support/text.hpp"

namespace fqcodes::test {
namespace {

// {"any": [...]} lists alternatives, and a count may be a decimal string.
bool matches_expectation(const nlohmann::json& wanted, const nlohmann::json& found) {
  if (wanted.is_object()) {
    const nlohmann::json& options = wanted.at("any");
    return std::any_of(options.begin(), options.end(),
                       [&](const auto& option) { return matches_expectation(option, found); });
  }
  if (wanted.is_array())
    return found.is_array() &&
           std::equal(wanted.begin(), wanted.end(), found.begin(), found.end(), matches_expectation);
  return wanted == found || (wanted.is_number() && found == wanted.dump());
}

TEST(Textbook, EveryCaseHolds) {
  std::ifstream file("tests/cli/textbook_cases.jsonl");
  int count = 0;
  for (std::string line; std::getline(file, line); ++count) {
    const auto example = nlohmann::json::parse(line);
    SCOPED_TRACE(example.at("id").get<std::string>());
    auto arguments = example.at("args").get<std::vector<std::string>>();
    arguments.emplace_back("--json");
    const CommandRun run = run_command(arguments);
    EXPECT_EQ(run.status, example.value("exit", 0)) << run.err;
    for (const std::string& word : example.value("stderr", std::vector<std::string>{})) {
      EXPECT_TRUE(mentions(detail::lower_case(run.err), detail::lower_case(word)));
    }
    if (!example.contains("expect") || run.status != example.value("exit", 0)) continue;
    const auto result = nlohmann::json::parse(run.out);
    for (const auto& [key, wanted] : example.at("expect").items()) {
      EXPECT_TRUE(matches_expectation(wanted, result.at(key))) << key << " is " << result.at(key).dump();
    }
  }
  EXPECT_GE(count, 80);
}

}  // namespace
}  // namespace fqcodes::test
