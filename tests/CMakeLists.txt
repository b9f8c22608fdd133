include(GoogleTest)

# Files named *_threads_test.cpp form their own program, which also runs under ThreadSanitizer.
file(GLOB_RECURSE serial_sources CONFIGURE_DEPENDS "*_test.cpp")
file(GLOB_RECURSE thread_sources CONFIGURE_DEPENDS "*_threads_test.cpp")
list(FILTER serial_sources EXCLUDE REGEX "_threads_test\\.cpp$")
file(GLOB support_sources CONFIGURE_DEPENDS "support/*.cpp")

add_library(fqcodes_test_support STATIC)
fqcodes_sources(fqcodes_test_support ${support_sources})
target_include_directories(fqcodes_test_support PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_compile_definitions(fqcodes_test_support PRIVATE ${highway_definitions})
target_link_libraries(fqcodes_test_support PUBLIC fqcodes fqcodes::ntl ${highway_library} fmt::fmt
                                                  nlohmann_json::nlohmann_json GTest::gtest)

target_compile_options(fqcodes_test_support PRIVATE -O0)

function(fqcodes_test_program name)
  add_executable(${name})
  fqcodes_sources(${name} ${ARGN})
  # Test bodies are long and run once: optimising them costs more than it saves.
  target_compile_options(${name} PRIVATE -O0)
  target_link_libraries(${name} PRIVATE fqcodes_test_support GTest::gtest_main)
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
                       PROPERTIES TIMEOUT 300 LABELS ${name})
endfunction()

fqcodes_test_program(fqcodes_tests ${serial_sources})
target_link_libraries(fqcodes_tests PRIVATE fqcodes_cli)
if(FQCODES_SANITIZE)  # Not in the release build, where clang-tidy could not read GCC's precompiled header.
  target_precompile_headers(fqcodes_tests PRIVATE <gtest/gtest.h> <fqcodes/fqcodes.hpp> <fqcodes/fields/detail/random.hpp>)
endif()
fqcodes_test_program(fqcodes_thread_tests ${thread_sources})
set_source_files_properties(${thread_sources} PROPERTIES UNITY_GROUP threads)
