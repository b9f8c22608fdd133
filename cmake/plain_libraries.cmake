# Imported targets for the libraries that ship no CMake package. Used by the build and by the installed package.
# The Debian packages of those not found are left in fqcodes_missing_libraries.
set(fqcodes_missing_libraries)

macro(fqcodes_import_library name header package)
  find_path(FQCODES_${name}_INCLUDE_DIR ${header})
  find_library(FQCODES_${name}_LIBRARY ${name})
  if(NOT FQCODES_${name}_INCLUDE_DIR OR NOT FQCODES_${name}_LIBRARY)
    list(APPEND fqcodes_missing_libraries ${package})
  elseif(NOT TARGET fqcodes::${name})
    add_library(fqcodes::${name} UNKNOWN IMPORTED)
    set_target_properties(fqcodes::${name} PROPERTIES
      IMPORTED_LOCATION "${FQCODES_${name}_LIBRARY}"
      INTERFACE_INCLUDE_DIRECTORIES "${FQCODES_${name}_INCLUDE_DIR}")
  endif()
endmacro()

fqcodes_import_library(ntl NTL/ZZ.h libntl-dev)
fqcodes_import_library(gmp gmp.h libgmp-dev)
fqcodes_import_library(nauty nauty/nausparse.h libnauty2-dev)
