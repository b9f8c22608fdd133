#include <fqcodes/codes/search/detail/light_filter.hpp>

#include <algorithm>
#include <bit>

#include <fqcodes/fields/detail/rows.hpp>

namespace fqcodes::detail {
namespace {

// Beyond this the exact search, with its several information sets, is the cheaper way to find a light word.
constexpr std::uint64_t most_filter_words = 20000;
constexpr std::size_t most_rows_combined = 8;

}  // namespace

LightFilter::LightFilter(const FieldPtr& field, std::size_t length)
    : field_(*field), sums_(field, most_rows_combined, length), top_bits_(top_bits(field->symbol_bits())) {}

LightFilter::Verdict LightFilter::run(const Matrix& rows, std::size_t needed, std::size_t hopeless) {
  rows_ = &rows;
  needed_ = needed;
  hopeless_ = hopeless;
  words_ = 0;
  verdict_ = {std::max(needed, rows.columns()) + 1, 0};
  for (std::size_t more = 0; more < std::min(most_rows_combined, rows.rows()); ++more) {
    if (combine(0, more, rows.rows())) break;
  }
  if (verdict_.weight >= needed) verdict_.words = words_;
  return verdict_;
}

// Adds multiples of `more` rows with indices under `below` to the sum of `depth` rows. Returns true to stop.
bool LightFilter::combine(std::size_t depth, std::size_t more, std::size_t below) {
  if (more == 0) return finish(sums_.row(depth), below);
  const Row sum = sums_.row(depth + 1);
  for (std::size_t i = more; i < below; ++i) {
    for (Element factor = 1; factor < field_.order(); ++factor) {
      sum.assign(sums_.row(depth));
      field_.add_multiple(sum, rows_->row(i), factor);
      if (combine(depth + 1, more - 1, i)) return true;
    }
  }
  return false;
}

// The last row always has the factor -1, so a weight is the number of symbols that differ, and needs no arithmetic.
bool LightFilter::finish(ConstRow sum, std::size_t below) {
  const auto own = sum.words();

  for (std::size_t i = 0; i < below; ++i) {
    const auto other = rows_->row(i).words();
    std::size_t weight = 0;
    for (std::size_t w = 0; w < own.size(); ++w) {
      weight += std::popcount(nonzero_symbols(own[w] ^ other[w], top_bits_));
    }
    if (weight >= verdict_.weight) continue;
    if (verdict_.weight >= needed_) verdict_.words = words_ + i + 1;
    verdict_.weight = weight;
    if (weight <= hopeless_) return true;
  }
  words_ += below;
  return words_ >= most_filter_words;
}

}  // namespace fqcodes::detail
