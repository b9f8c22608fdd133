#pragma once

#include <fqcodes/codes/distance/kernels/planes.hpp>

namespace fqcodes::detail {

/// A key belongs to the bucket that the top `bits` bits of `key * multiplier` name. `bits` is at least 1.
struct KeyHash {
  std::uint64_t multiplier = 1;
  unsigned bits = 1;
};

/// The elements of a list, sorted by bucket. The list has its signature planes and then one plane of keys.
struct Buckets {
  static constexpr std::size_t capacity = 0xffff;

  SignatureShape shape;
  KeyHash hash;
  /// Bucket h is the range from `starts[h]` to `starts[h + 1]` of the next two.
  std::vector<std::uint16_t> starts;
  /// The first plane of each signature.
  std::vector<std::uint64_t> words;
  /// Its place in the list.
  std::vector<std::uint16_t> places;
  /// Few buckets hold more elements than this.
  std::size_t usual_size = 1;
};

/// Sorts `size` elements, at most `Buckets::capacity`, by `buckets.hash`. It overwrites the keys.
void fill_buckets(Buckets& buckets, Planes& list, std::size_t size);

/// Gives `sink` every pair (i, j) for which list[i] and probes[j] share a bucket and differ in at most `limit` symbols.
void probe_buckets(const Buckets& buckets, const Planes& list, const Planes& probes, std::size_t size,
                   std::int64_t limit, PairSink& sink);

}  // namespace fqcodes::detail
