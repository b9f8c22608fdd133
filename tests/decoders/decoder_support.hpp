#pragma once

#include <algorithm>
#include <functional>

#include <fqcodes/codes/codewords.hpp>
#include <fqcodes/codes/families/families.hpp>
#include <fqcodes/decoders/make_decoder.hpp>

#include "support/support.hpp"

namespace fqcodes::test {

inline Vector random_codeword(Random& random, const LinearCode& code) {
  return code.encode(random.vector(code.field(), code.dimension()));
}

/// `codeword` with that many errors, and that many other symbols erased and overwritten at random.
inline Received damage(Random& random, const Vector& codeword, std::size_t errors, std::size_t erasures = 0) {
  const Field& field = *codeword.field();
  const Positions places = random.permutation(codeword.size());
  Received received{codeword};
  for (std::size_t i = 0; i < errors + erasures; ++i) {
    const Element change = i < errors ? 1 + random.below(field.order() - 1) : random.below(field.order());
    received.word.set(places[i], field.add(codeword[places[i]], change));
    if (i >= errors) received.erasures.push_back(places[i]);
  }
  return received;
}

/// The unerased positions at which the two differ.
inline std::size_t errors_to(const Received& received, const Vector& codeword) {
  Vector error = received.word - codeword;
  for (const std::size_t position : received.erasures) error.set(position, 0);
  return error.weight();
}

struct Nearest {
  std::size_t distance = SIZE_MAX;
  std::size_t count = 0;
};

inline Nearest nearest_by_search(const LinearCode& code, const Received& received) {
  Nearest nearest;
  for (const Vector& codeword : codewords(code)) {
    const std::size_t distance = errors_to(received, codeword);
    if (distance < nearest.distance) nearest = {distance, 0};
    if (distance == nearest.distance) ++nearest.count;
  }
  return nearest;
}

/// Every word that differs from `word` in at most `changes` positions from `first` on.
inline void for_each_word_near(Vector word, std::size_t changes, const std::function<void(const Vector&)>& visit,
                               std::size_t first = 0) {
  visit(word);
  for (std::size_t i = first; changes > 0 && i < word.size(); ++i) {
    const Element kept = word[i];
    for (Element symbol = 0; symbol < word.field()->order(); ++symbol) {
      word.set(i, symbol);
      if (symbol != kept) for_each_word_near(word, changes - 1, visit, i + 1);
    }
    word.set(i, kept);
  }
}

}  // namespace fqcodes::test
