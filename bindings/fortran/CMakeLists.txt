# The Fortran module, as the static library jacpack::fortran.
set(default OFF)
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_CROSSCOMPILING AND NOT DEFINED JACPACK_FORTRAN)
  include(CheckLanguage)
  check_language(Fortran)
  if(CMAKE_Fortran_COMPILER)
    set(default ON)
  else()
    message(STATUS "JACPACK: there is no Fortran compiler, so the Fortran module is left out")
  endif()
endif()
option(JACPACK_FORTRAN "Build the Fortran module" ${default})
if(NOT JACPACK_FORTRAN)
  return()
endif()
enable_language(Fortran)

include(CheckSourceCompiles)
check_source_compiles(Fortran "
  contains
  subroutine probe(x, y, text)
    type(*) :: x(..)
    real :: y(..)
    character(len=*) :: text
    select rank (y)
    rank (1); if (findloc(shape(x), 0, dim=1) > 0) error stop text
    end select
  end subroutine
  end" JACPACK_FORTRAN_2018 SRC_EXT f90)
if(NOT JACPACK_FORTRAN_2018)
  message(STATUS "JACPACK: the Fortran compiler lacks Fortran 2018, so the Fortran module is left out")
  return()
endif()

set(precisions ${JACPACK_BUILT_PRECISIONS})
if("x" IN_LIST precisions)
  check_source_compiles(Fortran "complex(selected_real_kind(33)) :: x\nend"
                        JACPACK_FORTRAN_HAS_QUAD SRC_EXT f90)
  if(NOT JACPACK_FORTRAN_HAS_QUAD)
    message(STATUS "JACPACK: the Fortran compiler has no quadruple precision, so the module lacks x")
    list(REMOVE_ITEM precisions x)
  endif()
endif()

# The precisions c and z bring their real twins.
set(twin_c s)
set(twin_z d)

# Adds to <target> the source made from <template> for the prefix <p>.
function(jacpack_instantiate target template p)
  if(p MATCHES "[sc]")
    set(digits 6)
  elseif(p MATCHES "[dz]")
    set(digits 15)
  else()
    set(digits 33)
  endif()
  if(p MATCHES "[sd]") # LAPACK's real routines say "sy" for "he" and "or" for "un", and take no RWORK
    set(scalar "real(wp)")
    set(he sy)
    set(un or)
    set(rwork "")
  else()
    set(scalar "complex(wp)")
    set(he he)
    set(un un)
    set(rwork ", rwork")
  endif()
  set(twin ${twin_${p}})
  string(REPLACE ".f90.in" "_${p}.f90" source ${template})
  configure_file(${template} ${source} @ONLY)
  target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${source})
endfunction()

# As jacpack_strict, for Fortran.
function(jacpack_strict_fortran target)
  set(warnings -std=f2018 -Wall -Wextra -Wimplicit-interface $<$<BOOL:${JACPACK_WERROR}>:-Werror>)
  target_compile_options(${target} PRIVATE "$<$<COMPILE_LANG_AND_ID:Fortran,GNU>:${warnings}>")
endfunction()

add_library(jacpack_fortran STATIC interfaces/jacpack_batch.f90 jacpack_drivers.f90 jacpack_failures.f90
            jacpack_function_drivers.f90 jacpack_inquiries.f90 jacpack_views.f90
            ${CMAKE_CURRENT_BINARY_DIR}/jacpack.f90 ${CMAKE_CURRENT_BINARY_DIR}/jacpack_types.f90)
add_library(jacpack::fortran ALIAS jacpack_fortran)

# A template with generic calls names the prefixes that it is for, in a line of its own.
file(GLOB templates CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.f90.in)

set(uses "")
foreach(precision IN LISTS precisions)
  foreach(p ${precision} ${twin_${precision}})
    target_sources(jacpack_fortran PRIVATE interfaces/jacpack_lapack_level_${p}.f90)
    string(APPEND uses "   use jacpack_lapack_level_${p}\n")
    jacpack_instantiate(jacpack_fortran jacpack_copies.f90.in ${p})
    foreach(template IN LISTS templates)
      file(STRINGS ${template} is_for_prefix REGEX "^! Prefixes:.* ${p}")
      if(is_for_prefix)
        jacpack_instantiate(jacpack_fortran ${template} ${p})
        cmake_path(GET template STEM module)
        string(APPEND uses "   use ${module}_${p}\n")
      endif()
    endforeach()
  endforeach()
endforeach()
if(JACPACK_ILP64)
  set(integer_kind c_int64_t)
else()
  set(integer_kind c_int32_t)
endif()
configure_file(jacpack.f90.in jacpack.f90 @ONLY)
configure_file(jacpack_types.f90.in jacpack_types.f90 @ONLY)

set(modules ${CMAKE_CURRENT_BINARY_DIR}/modules)
set_target_properties(jacpack_fortran PROPERTIES
                      EXPORT_NAME fortran Fortran_MODULE_DIRECTORY ${modules} POSITION_INDEPENDENT_CODE ON)
target_include_directories(jacpack_fortran PRIVATE . INTERFACE $<BUILD_INTERFACE:${modules}>)
target_link_libraries(jacpack_fortran PUBLIC jacpack)
jacpack_strict_fortran(jacpack_fortran)

# The modules get a directory of their own, since gfortran does not look in /usr/include.
if(JACPACK_INSTALL)
  set(destination ${CMAKE_INSTALL_INCLUDEDIR}/jacpack)
  install(TARGETS jacpack_fortran EXPORT jacpackTargets INCLUDES DESTINATION ${destination})
  install(DIRECTORY ${modules}/ DESTINATION ${destination})
endif()

if(BUILD_TESTING)
  add_subdirectory(tests)
endif()
