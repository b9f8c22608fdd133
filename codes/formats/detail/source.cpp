#include <fqcodes/codes/formats/detail/source.hpp>

#include <fmt/core.h>

#include <algorithm>

#include <fqcodes/codes/formats/detail/encoding.hpp>
#include <fqcodes/fields/error.hpp>

namespace fqcodes::detail {
namespace {

std::string_view advice_on_binary_file(std::string_view bytes) {
  if (bytes.starts_with("PK") || bytes.starts_with("\xD0\xCF"))
    return "; save a spreadsheet as CSV, or unpack an archive";
  if (bytes.starts_with("\x1F\x8B")) return "; unpack it with gunzip";
  if (bytes.starts_with("\x93NUMPY")) return "; write it with numpy.savetxt";
  if (bytes.starts_with("MATLAB")) return "; write it with writematrix";
  return "";
}

}  // namespace

Source::Source(std::string_view bytes, std::string_view name) : name_(name), text_(bytes) {
  if (!is_plain_ascii(bytes)) {
    decoded_ = decode_text(bytes);
    text_ = decoded_;
    if (const std::size_t zero = text_.find('\0'); zero != std::string_view::npos) {
      fail(zero, fmt::format("this is binary data, not text{}", advice_on_binary_file(bytes)));
    }
  }
  // In LaTeX a lone backslash at the end of a line is a damaged row end, which must not vanish.
  if (text_.find("\\\n") != std::string_view::npos && text_.find('&') == std::string_view::npos &&
      text_.find("\\begin") == std::string_view::npos) {
    join_broken_lines();
  }
}

void Source::join_broken_lines() {
  std::string joined;
  for (std::size_t begin = 0; begin < text_.size();) {
    const std::size_t end = std::min(line_end(begin) + 1, text_.size());
    const std::string_view line = text({begin, end});
    const bool broken =
        line.ends_with("\\\n") && !line.ends_with("\\\\\n") && line.find_first_of("#%/") == std::string_view::npos;
    joined += line.substr(0, line.size() - (broken ? 2 : 0));
    if (broken) joins_.push_back(joined.size());
    begin = end;
  }
  decoded_ = std::move(joined);
  text_ = decoded_;
}

Span Source::line_at(std::size_t offset) const { return {text_.substr(0, offset).rfind('\n') + 1, line_end(offset)}; }

std::size_t Source::line_end(std::size_t offset) const { return std::min(text_.find('\n', offset), text_.size()); }

std::string Source::message(std::size_t offset, std::string_view cause) const {
  offset = std::min(offset, text_.size());
  const auto joins = std::upper_bound(joins_.begin(), joins_.end(), offset) - joins_.begin();
  const auto line = std::count(text_.begin(), text_.begin() + offset, '\n') + joins + 1;
  const std::size_t start = std::max(line_at(offset).begin, joins > 0 ? joins_[joins - 1] : 0);
  const auto column =
      std::count_if(text_.begin() + start, text_.begin() + offset, [](char c) { return !is_continuation(c); }) + 1;
  if (!name_.empty()) return fmt::format("{}:{}:{}: {}", name_, line, column, cause);
  if (text_.find('\n') != std::string_view::npos) return fmt::format("line {}, column {}: {}", line, column, cause);
  return fmt::format("in \"{}\", column {}: {}", excerpt(text_), column, cause);
}

void Source::fail(std::size_t offset, std::string_view cause) const { throw InvalidInput(message(offset, cause)); }

std::string excerpt(std::string_view text) {
  std::size_t size = std::min<std::size_t>(text.size(), 48);
  while (size > 0 && size < text.size() && is_continuation(text[size])) --size;
  std::string shown;
  for (const char c : text.substr(0, size)) {
    if (c == '\n' || c == '\t') {
      shown += ' ';
    } else if (static_cast<unsigned char>(c) < ' ' || c == '\x7F') {
      shown += fmt::format("\\x{:02x}", static_cast<int>(c));
    } else {
      shown += c;
    }
  }
  return size < text.size() ? shown + "..." : shown;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
  return text.substr(0, text.find_last_not_of(" \t\r\n") + 1);
}

bool is_among(std::string_view word, std::string_view list) {
  if (word.empty()) return false;
  for (std::size_t at = list.find(word); at != std::string_view::npos; at = list.find(word, at + 1)) {
    const std::size_t end = at + word.size();
    if ((at == 0 || list[at - 1] == ' ') && (end == list.size() || list[end] == ' ')) return true;
  }
  return false;
}

}  // namespace fqcodes::detail
