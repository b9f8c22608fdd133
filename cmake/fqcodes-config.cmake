include(CMakeFindDependencyMacro)
find_dependency(Threads)
find_dependency(Boost 1.74 CONFIG)
find_dependency(hwy)
find_dependency(fmt)

include("${CMAKE_CURRENT_LIST_DIR}/plain_libraries.cmake")
if(fqcodes_missing_libraries)
  set(fqcodes_FOUND FALSE)
  set(fqcodes_NOT_FOUND_MESSAGE "fqcodes needs these packages: ${fqcodes_missing_libraries}")
  return()
endif()

include("${CMAKE_CURRENT_LIST_DIR}/fqcodes-targets.cmake")
