// Loading the shared library of Highway 1.0.3 calibrates a timer, which adds milliseconds to the start of every
// process. The kernels need only these few functions of it, so with that version on x86-64 the build uses Highway's
// headers alone. It renames their namespace, so that a program may link the real library beside fqcodes.
#ifdef FQCODES_HIGHWAY_RUNTIME

#include <hwy/aligned_allocator.h>
#include <hwy/targets.h>

#include <atomic>
#include <new>
#include <string>

#include <fqcodes/fields/error.hpp>

namespace hwy {
namespace {

constexpr std::align_val_t vector_alignment{HWY_ALIGNMENT};

std::atomic<std::int64_t> forced_targets{0};

// Each test also asks whether the operating system saves the registers.
std::int64_t detect_targets() {
  __builtin_cpu_init();
  const bool sse4 = __builtin_cpu_supports("sse4.2") && __builtin_cpu_supports("popcnt") &&
                    __builtin_cpu_supports("pclmul") && __builtin_cpu_supports("aes");
  const bool avx2 = sse4 && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
                    __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("fma");
  const bool avx3 = avx2 && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl") &&
                    __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw");
  const bool avx3_dl = avx3 && __builtin_cpu_supports("vpclmulqdq") && __builtin_cpu_supports("avx512vbmi") &&
                       __builtin_cpu_supports("avx512vbmi2") && __builtin_cpu_supports("avx512vnni") &&
                       __builtin_cpu_supports("avx512bitalg") && __builtin_cpu_supports("avx512vpopcntdq");
  return HWY_SCALAR | HWY_EMU128 | (sse4 ? HWY_SSE4 : 0) | (avx2 ? HWY_AVX2 : 0) | (avx3 ? HWY_AVX3 : 0) |
         (avx3_dl ? HWY_AVX3_DL : 0);
}

}  // namespace

ChosenTarget& GetChosenTarget() {
  static ChosenTarget chosen;
  return chosen;
}

std::int64_t SupportedTargets() {
  const std::int64_t forced = forced_targets;
  return forced != 0 ? forced : detect_targets();
}

void SetSupportedTargetsForTest(std::int64_t targets) {
  forced_targets = targets;
  GetChosenTarget().DeInit();
}

// No kernel passes an allocator of its own.
void* AllocateAlignedBytes(std::size_t payload_size, AllocPtr /*alloc_ptr*/, void* /*opaque_ptr*/) {
  return ::operator new(payload_size, vector_alignment);
}

void FreeAlignedBytes(const void* aligned_pointer, FreePtr /*free_ptr*/, void* /*opaque_ptr*/) {
  ::operator delete(const_cast<void*>(aligned_pointer), vector_alignment);
}

void Abort(const char* file, int line, const char* /*format*/, ...) {
  throw fqcodes::Error(std::string("an assertion of Highway failed at ") + file + ":" + std::to_string(line));
}

}  // namespace hwy

#endif
