#include <fqcodes/decoders/detail/message_reader.hpp>

#include <fqcodes/codes/detail/systematic.hpp>

namespace fqcodes::detail {

bool MessageReader::worth_tables(const Matrix& words, std::size_t columns) const {
  return words.rows() >= 16 && columns > 0 && LinearMap::tabulates(*words.field(), code_.length(), columns);
}

Matrix MessageReader::checks(const Matrix& words) const {
  const SystematicForm& form = code_.systematic_form();
  if (!worth_tables(words, code_.redundancy())) return syndromes_of_form(form, words);
  return check_map_.get([&] { return LinearMap(transpose(parity_check_of_form(form))); })(words);
}

Matrix MessageReader::messages(const Matrix& words) const {
  if (!worth_tables(words, code_.dimension())) return plain_messages(words);
  return message_map_.get([&] { return LinearMap(plain_messages(Matrix::identity(code_.field(), code_.length()))); })(
      words);
}

Matrix MessageReader::plain_messages(const Matrix& words) const {
  const SystematicForm& form = code_.systematic_form();
  Matrix information = words.select_columns(form.information);
  if (!code_.has_given_generator()) return information;
  return code_.message(encode_systematically(form, information));
}

}  // namespace fqcodes::detail
