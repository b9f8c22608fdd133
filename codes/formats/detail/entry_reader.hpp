#pragma once

#include <optional>

#include <fqcodes/codes/formats/detail/tokenizer.hpp>
#include <fqcodes/fields/field.hpp>

namespace fqcodes::detail {

/// How to understand the entries of one text.
struct EntryRules {
  FieldPtr field;
  /// Whether the field is GF(2) only because nothing named one.
  bool field_assumed = false;
  /// Whether an integer is a multiple of 1, as in GAP, Magma and Sage, and so must be below p.
  bool integers_count_ones = false;
  /// The order Q if the letter z stands for GAP's Z(Q).
  std::optional<Element> z_order = std::nullopt;
};

/// Reads elements: integers, whole floats, GAP's dot and Z(q), and polynomials in a letter that names the root of the
/// modulus. A sign between spaces, or between none, continues an entry; one with a space only before it starts the
/// next.
class EntryReader {
 public:
  EntryReader(const Source& source, EntryRules rules);

  [[nodiscard]] const FieldPtr& field() const { return rules_.field; }
  [[nodiscard]] Element read(Tokenizer& tokens);
  /// The element that an integer at that offset stands for.
  [[nodiscard]] Element integer(std::uint64_t value, std::size_t offset) {
    if (value == 0 && !zero_at_) note_zero(zero_at_, offset);
    if (value >= characteristic_ && (!large_integer_at_ || value >= rules_.field->order()))
      check_large_integer(value, offset);
    return value;
  }
  [[noreturn]] void refuse_non_element(std::string_view written, std::size_t offset,
                                       std::string_view advice = {}) const;

 private:
  Element read_sum(Tokenizer& tokens, unsigned depth);
  Element read_product(Tokenizer& tokens, unsigned depth);
  Element read_power(Tokenizer& tokens, unsigned depth);
  Element read_atom(Tokenizer& tokens, unsigned depth);
  Element read_letter(const Token& token);
  Element gap_root(Element order, std::size_t offset);
  void check_large_integer(std::uint64_t value, std::size_t offset);
  void check_notations() const;
  void note_zero(std::optional<std::size_t>& first, std::size_t offset);

  const Source& source_;
  EntryRules rules_;
  Element characteristic_;
  std::string_view letter_;
  std::size_t symbols_seen_ = 0;
  std::optional<std::size_t> large_integer_at_;
  std::optional<std::size_t> zero_at_;
  std::optional<std::size_t> dot_at_;
  std::vector<std::pair<Element, Element>> gap_roots_;
};

/// Whether a name can stand for the root of the modulus, as "a", "w", "z3", "\alpha" and "$.1" can.
[[nodiscard]] bool is_root_name(std::string_view name);
/// Whether an entry can begin with this token.
[[nodiscard]] bool begins_entry(const Token& token);
/// Takes what follows GAP's Z: "(8)", "(2^3)" or "(2,3)". Returns the order, which is a prime power.
[[nodiscard]] Element read_gap_order(Tokenizer& tokens);

}  // namespace fqcodes::detail
