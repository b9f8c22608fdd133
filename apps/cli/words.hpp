// The words that a command works on: the operands after the code, or else the lines of standard input.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "cli/context.hpp"

namespace fqcodes::cli {

struct WordShape {
  FieldPtr field;
  std::size_t length;
  /// What errors call one, such as "the message".
  std::string name = "the word";
  /// Whether "?" is allowed.
  bool erasures = false;
};

struct WordBatch {
  /// One word a row, with 0 for an erased symbol.
  Matrix words;
  /// The erased positions of each row.
  std::vector<Positions> erasures;
};

/// Passes on the words in order, in batches of what has arrived, and flushes the output before it waits for more. A
/// bad line throws `InvalidInput` once the words before it are done, and a limit or interrupt `LimitReached`.
void for_each_batch(Context& context, const WordShape& shape, const std::function<void(const WordBatch&)>& visit);

struct WordCollector {
  /// Reads the text of one word, or throws `InvalidInput` and keeps nothing of it.
  std::function<void(std::string_view)> add;
  /// Works on the words that were added since the last call, if there are any.
  std::function<void()> pass_on;
};

/// The same for words in a notation of the caller's own.
void collect_words(Context& context, const WordShape& shape, const WordCollector& collector);

/// Reports the image of each word under a map of batches. `keys` name the word and its image in JSON.
void map_words(Context& context, const WordShape& shape, const std::pair<std::string, std::string>& keys,
               const std::function<Matrix(const Matrix&)>& map,
               const std::function<std::string(const Vector&)>& explain);

}  // namespace fqcodes::cli
