# The programs in the README and the manual. pytest runs those in Python with the package's tests.
find_program(JACPACK_PYTEST_PYTHON python3 NO_CACHE)
execute_process(COMMAND ${JACPACK_PYTEST_PYTHON} -c "import pytest"
                RESULT_VARIABLE import_status OUTPUT_QUIET ERROR_QUIET)
find_package(Eigen3 QUIET NO_MODULE)
if(NOT import_status EQUAL 0 OR NOT Eigen3_FOUND OR NOT LAPACKE_INCLUDE_DIR)
  message(STATUS "JACPACK: the test of the manual's programs needs pytest, Eigen and LAPACKE; skipped")
  return()
endif()
if(NOT JACPACK_BUILT_PRECISIONS STREQUAL "z;c;x" OR JACPACK_ILP64 OR JACPACK_BLAS_SUFFIX
   OR NOT JACPACK_INSTALL OR CMAKE_CROSSCOMPILING)
  message(STATUS "JACPACK: the manual's programs are written for a default build; their test is skipped")
  return()
endif()

set(c_flags "-Wall -Werror -I${LAPACKE_INCLUDE_DIR}")
set(compile_c "${CMAKE_C_COMPILER} ${CMAKE_C_FLAGS} ${c_flags}")
if(CMAKE_CXX_COMPILER)
  get_target_property(eigen Eigen3::Eigen INTERFACE_INCLUDE_DIRECTORIES)
  set(compile_cxx "${CMAKE_CXX_COMPILER} ${CMAKE_CXX_FLAGS} ${c_flags} -isystem ${eigen}")
endif()
if(TARGET jacpack_fortran)
  set(compile_fortran "${CMAKE_Fortran_COMPILER} ${CMAKE_Fortran_FLAGS}")
endif()
set(libraries ${LAPACK_LINKER_FLAGS} ${LAPACK_LIBRARIES})
if(LAPACKE_LIBRARY)
  list(PREPEND libraries ${LAPACKE_LIBRARY})
endif()
list(JOIN libraries " " libraries)

add_test(NAME manual.snippets
         COMMAND ${CMAKE_COMMAND} -E env
                 CMAKE=${CMAKE_COMMAND} BUILD=${PROJECT_BINARY_DIR}
                 INCLUDEDIR=${CMAKE_INSTALL_INCLUDEDIR} LIBDIR=${CMAKE_INSTALL_LIBDIR} LIBRARIES=${libraries}
                 COMPILE_C=${compile_c} COMPILE_CXX=${compile_cxx} COMPILE_FORTRAN=${compile_fortran}
                 ${JACPACK_PYTEST_PYTHON} -B -m pytest -q -rfs --tb=short -p no:cacheprovider
                 ${CMAKE_CURRENT_SOURCE_DIR}/test_compiled_snippets.py)
set_tests_properties(manual.snippets PROPERTIES RESOURCE_LOCK install_manifest)
