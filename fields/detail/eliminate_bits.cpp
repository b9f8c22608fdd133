// A panel is one word of columns. Its pivots are found on that word alone, and its pivot rows are then reduced among
// themselves. So the bits of any other row in the pivot columns name the very rows to add to it.
#include <algorithm>
#include <array>
#include <bit>

#include <fqcodes/fields/detail/aligned_vector.hpp>
#include <fqcodes/fields/detail/elimination.hpp>
#include <fqcodes/fields/detail/parallel.hpp>
#include <fqcodes/fields/kernels/bit_rows.hpp>

namespace fqcodes::detail {
namespace {

constexpr double seconds_per_bit = 3e-13;

// The bits of `word` at the set bits of `mask`, moved together at the low end.
std::uint64_t packed_bits(std::uint64_t word, std::uint64_t mask) {
  std::uint64_t packed = 0;
  for (int gaps = 0, done = 0; mask != 0;) {
    const int start = std::countr_zero(mask);
    const std::uint64_t run = mask & ~(mask + (mask & -mask));
    gaps += start - done;
    done = std::bit_width(run);
    packed |= (word & run) >> gaps;
    mask ^= run;
  }
  return packed;
}

Positions set_bits(std::span<const std::uint64_t> words, std::size_t most) {
  Positions positions;
  positions.reserve(most);
  for (std::size_t w = 0; w < words.size(); ++w) {
    for (std::uint64_t bits = words[w]; bits != 0; bits &= bits - 1)
      positions.push_back(64 * w + std::countr_zero(bits));
  }
  return positions;
}

class BitEliminator {
 public:
  BitEliminator(Matrix& matrix, Wanted wanted, const ReductionOptions& options)
      : first_(matrix.row(0).words().data()),
        rows_(matrix.rows()),
        columns_(matrix.columns()),
        stride_(matrix.row(0).words().size()),
        threads_(options.threads),
        progress_(matrix, wanted, options, seconds_per_bit),
        pivots_(stride_) {}

  void forwards() {
    for (std::size_t word = 0; word < stride_ && rank_ < rows_; ++word) {
      progress_.forwards(rank_);
      const std::size_t top = rank_;
      make_panel(word);
      if (rank_ > top) clear_panel(word, top, rank_, rows_, word);
    }
  }

  void backwards() {
    // By now a panel's rows are zero in later pivot columns, so a run of words with no other columns is skipped.
    std::size_t first_free = stride_;
    for (std::size_t word = stride_, top = rank_; word-- > 0;) {
      if (pivots_[word] != all_columns(word)) first_free = word;
      if (pivots_[word] == 0) continue;
      progress_.backwards(top);
      top -= std::popcount(pivots_[word]);
      clear_panel(word, top, 0, top, first_free);
    }
  }

  [[nodiscard]] Positions pivots() const { return set_bits(pivots_, rank_); }

 private:
  [[nodiscard]] std::uint64_t* row(std::size_t i) const { return first_ + i * stride_; }
  [[nodiscard]] std::uint64_t all_columns(std::size_t word) const {
    return ~std::uint64_t{0} >> (64 - std::min<std::size_t>(64, columns_ - 64 * word));
  }

  // Moves the panel's pivot rows up to `rank_`, in reduced form.
  void make_panel(std::size_t word) {
    // The reduced word with its pivot at each bit, and the chosen rows of which it is the sum.
    std::array<std::uint64_t, 64> reduced{};
    std::array<std::uint64_t, 64> recipes{};
    std::uint64_t& pivots = pivots_[word];
    const std::size_t top = rank_;
    for (std::size_t i = top; i < rows_ && pivots != all_columns(word); ++i) {
      std::uint64_t value = row(i)[word];
      std::uint64_t recipe = std::uint64_t{1} << (rank_ - top);
      for (std::uint64_t bits = value & pivots; bits != 0; bits &= bits - 1) {
        value ^= reduced[std::countr_zero(bits)];
        recipe ^= recipes[std::countr_zero(bits)];
      }
      if (value == 0) continue;
      const int lead = std::countr_zero(value);
      for (int bit = 0; bit < lead; ++bit) {
        const std::uint64_t has_lead = -((reduced[bit] >> lead) & 1);
        reduced[bit] ^= value & has_lead;
        recipes[bit] ^= recipe & has_lead;
      }
      reduced[lead] = value;
      recipes[lead] = recipe;
      pivots |= std::uint64_t{1} << lead;
      if (i != rank_) std::swap_ranges(row(i) + word, row(i + 1), row(rank_) + word);
      ++rank_;
    }

    const std::size_t width = stride_ - word;
    chosen_.resize((rank_ - top) * width);
    selections_.clear();
    for (std::uint64_t bits = pivots; bits != 0; bits &= bits - 1) {
      std::uint64_t* const target = row(top + selections_.size()) + word;
      std::copy_n(target, width, &chosen_[selections_.size() * width]);
      std::fill_n(target, width, 0);
      selections_.push_back({target, recipes[std::countr_zero(bits)]});
    }
    add_selections({chosen_.data(), width, rank_ - top}, 0, width);
  }

  // Clears the panel's pivot columns in the rows from `begin` to `end`. Apart from `word`, the panel's rows, which
  // start at `top`, are zero before `first_word`.
  void clear_panel(std::size_t word, std::size_t top, std::size_t begin, std::size_t end, std::size_t first_word) {
    constexpr std::size_t lookahead = 16;
    const std::uint64_t pivots = pivots_[word];
    selections_.clear();
    for (std::size_t i = begin; i < end; ++i) {
      __builtin_prefetch(row(std::min(i + lookahead, end - 1)) + word);
      if ((row(i)[word] & pivots) == 0) continue;
      selections_.push_back({row(i), packed_bits(row(i)[word], pivots)});
      if (first_word > word) row(i)[word] = 0;
    }
    add_selections({row(top), stride_, static_cast<std::size_t>(std::popcount(pivots))}, first_word, stride_);
  }

  // Threads take different words of the same rows, so that each table is built once.
  void add_selections(BitRows sources, std::size_t begin, std::size_t end) {
    if (selections_.empty() || begin == end) return;
    const double bits = 64 * static_cast<double>(selections_.size() * sources.count * (end - begin));
    const unsigned threads = useful_threads(threads_, bits * seconds_per_bit);
    const std::size_t part_words = ((end - begin + threads - 1) / threads + 15) / 16 * 16;
    const std::size_t parts = (end - begin + part_words - 1) / part_words;
    const std::size_t scratch_words = selection_scratch_words(selections_.size(), end - begin);
    if (scratch_.size() < parts * scratch_words) scratch_.resize(parts * scratch_words);
    for_each_part(parts, threads, [&](std::size_t part, unsigned /*worker*/) {
      const std::size_t from = begin + part * part_words;
      add_selected_rows(selections_, sources, from, std::min(end, from + part_words),
                        scratch_.data() + part * scratch_words);
    });
  }

  std::uint64_t* first_;
  std::size_t rows_;
  std::size_t columns_;
  std::size_t stride_;
  unsigned threads_;
  EliminationProgress progress_;
  std::vector<std::uint64_t> pivots_;
  std::size_t rank_ = 0;
  std::vector<std::uint64_t> chosen_;
  std::vector<Selection> selections_;
  AlignedVector<std::uint64_t> scratch_;
};

}  // namespace

Positions eliminate_bits(Matrix& matrix, Wanted wanted, const ReductionOptions& options) {
  const auto words = matrix.row(0).words();
  if (matrix.rows() <= small_matrix_rows && words.size() <= small_matrix_words) {
    return set_bits(reduce_small_matrix(words.data(), matrix.rows(), words.size()), matrix.rows());
  }
  BitEliminator eliminator(matrix, wanted, options);
  eliminator.forwards();
  if (wanted == Wanted::reduced_form) eliminator.backwards();
  return eliminator.pivots();
}

}  // namespace fqcodes::detail
