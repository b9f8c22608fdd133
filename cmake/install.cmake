include(CMakePackageConfigHelpers)
set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/fqcodes")

install(TARGETS fqcodes EXPORT fqcodes-targets)
install(TARGETS fqcodes_command)
install(EXPORT fqcodes-targets NAMESPACE fqcodes:: DESTINATION "${package_dir}")
foreach(header IN LISTS public_headers)
  cmake_path(GET header PARENT_PATH folder)
  install(FILES "${header}" DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/fqcodes/${folder}")
endforeach()
install(FILES "${include_dir}/fqcodes/fqcodes.hpp" "${include_dir}/fqcodes/version.hpp"
        DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/fqcodes")

write_basic_package_version_file("${PROJECT_BINARY_DIR}/fqcodes-config-version.cmake" COMPATIBILITY AnyNewerVersion)
install(FILES cmake/fqcodes-config.cmake cmake/plain_libraries.cmake
              "${PROJECT_BINARY_DIR}/fqcodes-config-version.cmake"
        DESTINATION "${package_dir}")
