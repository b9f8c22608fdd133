#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include <fqcodes/codes/linear_code.hpp>

namespace fqcodes {

/// A leader for each of the q^(n-k) cosets of a code, in one byte a coset. It is immutable, cheap to copy and safe to
/// share between threads.
///
/// Cosets are numbered from 0 in the order of their syndromes Hy^T, first symbol most significant, so coset 0 is the
/// code. A number that is not below `size()` throws `InvalidInput`.
///
/// A leader has the least weight in its coset. The tie rule: at the first position where two such words differ, a
/// non-zero symbol wins over zero, and a smaller non-zero symbol over a larger one. So 100100 wins over 010010.
class CosetTable {
 public:
  /// Throws `LimitReached` at once if the table would pass the memory limit, and later if the budget runs out.
  explicit CosetTable(const LinearCode& code, const Budget& budget = {});

  [[nodiscard]] const LinearCode& code() const;
  /// The number of cosets.
  [[nodiscard]] std::uint64_t size() const;
  /// The number of cosets of each weight, from 0 to the covering radius.
  [[nodiscard]] const std::vector<std::uint64_t>& leader_weights() const;
  [[nodiscard]] std::size_t covering_radius() const;

  [[nodiscard]] std::uint64_t coset_of_word(const Vector& word) const;
  /// The same for a batch, one word a row.
  [[nodiscard]] std::vector<std::uint64_t> cosets_of_words(const Matrix& words) const;
  /// `syndrome` has a symbol for each row of H. Where H has redundant rows, one that no word has is refused.
  [[nodiscard]] std::uint64_t coset_of_syndrome(const Vector& syndrome) const;
  [[nodiscard]] Vector syndrome(std::uint64_t coset) const;

  [[nodiscard]] Vector leader(std::uint64_t coset) const;
  /// The same for a batch, one leader a row.
  [[nodiscard]] Matrix leaders(std::span<const std::uint64_t> cosets) const;
  /// The weight of the leader.
  [[nodiscard]] std::size_t weight(std::uint64_t coset) const;
  /// Whether another word of the coset is as light as the leader. It costs at most n(q - 1) look-ups, and about one
  /// for each symbol of the leader if the code corrects that many errors.
  [[nodiscard]] bool is_tied(std::uint64_t coset) const;
  /// Every word of least weight in the coset, one a row, in the order of the tie rule. The first is the leader.
  [[nodiscard]] Matrix tied_leaders(std::uint64_t coset, const Budget& budget = {}) const;

 private:
  struct State;
  std::shared_ptr<const State> state_;
};

/// The leaders of `CosetTable`, row i for coset i, found by trying words in order of weight. For small codes.
[[nodiscard]] Matrix coset_leaders_plain(const LinearCode& code, const Budget& budget = {});

}  // namespace fqcodes
