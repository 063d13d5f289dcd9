# Finds BLAS, LAPACK and POSIX threads. Sets JACPACK_THREADS if batches get threads, and
# JACPACK_BUILT_PRECISIONS to the precisions that were asked for and that this compiler can build.
include(CheckCSourceCompiles)

if(JACPACK_ILP64)
  set(BLA_SIZEOF_INTEGER 8)
else()
  set(BLA_SIZEOF_INTEGER 4)
endif()
find_package(BLAS REQUIRED)
find_package(LAPACK REQUIRED)
if(JACPACK_BLAS_SUFFIX)
  add_compile_definitions(JACPACK_BLAS_SUFFIX="${JACPACK_BLAS_SUFFIX}")
endif()

set(JACPACK_THREADS OFF)
if(JACPACK_OPENMP)
  find_package(Threads)
  if(CMAKE_USE_PTHREADS_INIT)
    set(JACPACK_THREADS ON)
  endif()
endif()

set(JACPACK_BUILT_PRECISIONS ${JACPACK_PRECISIONS})
list(REMOVE_DUPLICATES JACPACK_BUILT_PRECISIONS)
if(NOT JACPACK_BUILT_PRECISIONS MATCHES "^[zcx](;[zcx])*$")
  message(FATAL_ERROR "JACPACK_PRECISIONS is \"${JACPACK_PRECISIONS}\"; it takes a list of z, c and x, such as \"z;c\"")
endif()

if("x" IN_LIST JACPACK_BUILT_PRECISIONS)
  set(CMAKE_REQUIRED_INCLUDES ${PROJECT_SOURCE_DIR}/include)
  check_c_source_compiles("
    #include <jacpack.h>
    int main(void) { volatile jacpack_quad x = 1; return (int)(x / x) - 1; }" JACPACK_HAVE_QUAD)
  unset(CMAKE_REQUIRED_INCLUDES)
  if(NOT JACPACK_HAVE_QUAD)
    message(STATUS "JACPACK: this compiler has no IEEE binary128 type, so the x routines are left out")
    list(REMOVE_ITEM JACPACK_BUILT_PRECISIONS x)
  endif()
endif()
