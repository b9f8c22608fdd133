#include <fqcodes/decoders/detail/words.hpp>

#include <fmt/core.h>

#include <bit>
#include <utility>

#include <fqcodes/fields/detail/checks.hpp>

namespace fqcodes::detail {

ConstRow flat_rows(const Matrix& matrix, std::size_t first, std::size_t count) {
  const ConstRow row = matrix.row(first);
  return {row.words().data(), count * row.words().size() * (64 / row.symbol_bits()), row.symbol_bits()};
}

Row flat_rows(Matrix& matrix, std::size_t first, std::size_t count) {
  const ConstRow view = flat_rows(std::as_const(matrix), first, count);
  return {matrix.row(first).words().data(), view.size(), view.symbol_bits()};
}

Matrix copy_of_rows(const Matrix& matrix, std::size_t first, std::size_t count) {
  Matrix rows(matrix.field(), count, matrix.columns());
  flat_rows(rows, 0, count).assign(flat_rows(matrix, first, count));
  return rows;
}

void subtract_rows(Matrix& target, const Matrix& source) {
  const Field& field = *target.field();
  field.add_multiple(flat_rows(target, 0, target.rows()), flat_rows(source, 0, source.rows()), field.negate(1));
}

ReceivedBatch batch_of(const Received& received) {
  ReceivedBatch batch{Matrix(received.word.field(), 1, received.word.size()), {}, received.llrs};
  batch.words.row(0).assign(received.word.row());
  if (!received.erasures.empty()) batch.erasures = {received.erasures};
  return batch;
}

ReceivedBatch slice(const ReceivedBatch& received, std::size_t first, std::size_t count) {
  const std::size_t n = received.words.columns();
  ReceivedBatch part{copy_of_rows(received.words, first, count)};
  if (!received.erasures.empty()) {
    part.erasures.assign(received.erasures.data() + first, received.erasures.data() + first + count);
  }
  if (!received.llrs.empty()) {
    part.llrs.assign(received.llrs.data() + first * n, received.llrs.data() + (first + count) * n);
  }
  return part;
}

void require_receivable(const LinearCode& code, const ReceivedBatch& received) {
  const std::size_t n = code.length();
  const std::size_t count = received.words.rows();
  if (!received.llrs.empty() && code.field()->order() != 2) {
    throw InvalidInput(
        fmt::format("log-likelihood ratios need a binary code, but this one is over {}", code.field()->name()));
  }
  require_same_field(*code.field(), *received.words.field(), "decoding");
  require_length(received.words.columns(), n, count == 1 ? "the word" : "each word");
  if (!received.erasures.empty() && received.erasures.size() != count) {
    throw InvalidInput(fmt::format("there are {} words, but {} lists of erasures", count, received.erasures.size()));
  }
  for (const Positions& erasures : received.erasures) {
    for (const std::size_t position : erasures) require_index(position, n, "erased position");
  }
  if (!received.llrs.empty() && received.llrs.size() != count * n) {
    throw InvalidInput(fmt::format("there are {} bits, but {} log-likelihood ratios", count * n, received.llrs.size()));
  }
}

void normalise(ReceivedBatch& received) {
  const std::size_t n = received.words.columns();
  for (std::size_t i = 0; i < received.erasures.size(); ++i) {
    Positions& erasures = received.erasures[i];
    std::ranges::sort(erasures);
    erasures.erase(std::unique(erasures.begin(), erasures.end()), erasures.end());
    for (const std::size_t position : erasures) {
      received.words.row(i).set(position, 0);
      if (!received.llrs.empty()) received.llrs[i * n + position] = 0;
    }
  }
  // The ratios are the input: the decisions and the erasures follow from them, whatever the caller put there.
  if (!received.llrs.empty()) received = soft_batch(std::move(received.llrs), n);
}

std::size_t errors_between(ConstRow word, ConstRow codeword, std::span<const std::size_t> erasures) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < word.words().size(); ++i) {
    const std::uint64_t difference = word.words()[i] ^ codeword.words()[i];
    if (difference != 0) count += ConstRow(&difference, 64 / word.symbol_bits(), word.symbol_bits()).weight();
  }
  for (const std::size_t position : erasures) count -= word[position] != codeword[position] ? 1 : 0;
  return count;
}

std::vector<double> reliabilities(const Received& received) {
  constexpr double certain = 1e100;
  std::vector<double> costs(received.word.size(), 1);
  double outweighing = 1;
  for (std::size_t i = 0; i < received.llrs.size(); ++i) {
    costs[i] = std::abs(received.llrs[i]);
    if (costs[i] < certain) outweighing += 2 * costs[i];
  }
  for (double& cost : costs) cost = cost < certain ? cost : outweighing;
  for (const std::size_t position : received.erasures) costs[position] = 0;
  return costs;
}

std::vector<double> signed_reliabilities(const Received& received) {
  std::vector<double> values = reliabilities(received);
  const ConstRow word = received.word.row();
  for (std::size_t i = 0; i < values.size(); ++i) values[i] = word[i] != 0 ? -values[i] : values[i];
  return values;
}

double cost_of_ones(ConstRow row, const std::vector<double>& costs, double bound) {
  const double clearly_above = bound * (1 + 1e-9);
  const auto words = row.words();
  double sum = 0;
  for (std::size_t i = 0; i < words.size(); ++i) {
    for (std::uint64_t ones = words[i]; ones != 0; ones &= ones - 1) {
      sum += costs[64 * i + std::countr_zero(ones)];
      if (sum > clearly_above) return sum;
    }
  }
  return sum;
}

void Cheapest::offer(ConstRow word, double cost) {
  if (same_cost(cost, cost_)) {
    tied_ = tied_ || word != std::as_const(word_).row();
  } else if (cost < cost_) {
    word_.row().assign(word);
    cost_ = cost;
    tied_ = false;
  }
}

}  // namespace fqcodes::detail
