# Every source is compiled once for each precision, and the vector ones once for each kernel too.
set(precision_sources api/like_heev.c api/like_gesvd.c api/like_geev.c driver/solve.c)
file(GLOB bounds_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} bounds/*.c)
list(APPEND precision_sources ${bounds_sources})

set(kernels generic)
set(avx2_flags -mavx2 -mfma)
set(avx512_flags -mavx2 -mfma -mavx512f -mavx512dq)
if(NOT CMAKE_C_COMPILER_ID MATCHES "GNU|Clang|IntelLLVM")
  set(kernels "")
  set(kernel_set JACPACK_SCALAR_ONLY)
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
  list(APPEND kernels avx2 avx512)
  set(kernel_set JACPACK_KERNELS_X86)
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "^(aarch64|arm64)$")
  list(APPEND kernels neon)
  set(kernel_set JACPACK_KERNELS_NEON)
endif()

set(objects "")
function(jacpack_objects name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;DEFINE;FLAGS")
  list(TRANSFORM arg_DEFINE TOUPPER)
  add_library(${name} OBJECT ${arg_SOURCES})
  jacpack_strict(${name})
  set_target_properties(${name} PROPERTIES POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET hidden)
  target_include_directories(${name} PRIVATE . ../include)
  target_compile_definitions(${name} PRIVATE ${arg_DEFINE} ${kernel_set}
                                             $<$<BOOL:${JACPACK_ILP64}>:JACPACK_ILP64>)
  # The source says where to fuse, and no square root sets errno. Neither flag departs from IEEE.
  target_compile_options(${name} PRIVATE ${arg_FLAGS}
    "$<$<C_COMPILER_ID:GNU,Clang,AppleClang,IntelLLVM>:-ffp-contract=off;-fno-math-errno>"
    # The loops are vectorized by hand: of -O3, which triples the time to compile, only the
    # unrolling of short loops is wanted.
    "$<$<AND:$<CONFIG:Release>,$<C_COMPILER_ID:GNU,Clang,AppleClang,IntelLLVM>>:-O2>"
    "$<$<AND:$<CONFIG:Release>,$<C_COMPILER_ID:GNU>>:-fpeel-loops>")
  set(objects ${objects} $<TARGET_OBJECTS:${name}> PARENT_SCOPE)
endfunction()

jacpack_objects(jacpack_choice SOURCES api/kernel.c)
if(JACPACK_THREADS)
  jacpack_objects(jacpack_threads SOURCES api/threads.c DEFINE JACPACK_THREADS _GNU_SOURCE)
  target_link_libraries(jacpack_threads PRIVATE OpenMP::OpenMP_C Threads::Threads)
endif()
foreach(p IN LISTS JACPACK_BUILT_PRECISIONS)
  jacpack_objects(jacpack_${p} SOURCES ${precision_sources} DEFINE JACPACK_PRECISION_${p})
  target_compile_definitions(jacpack_${p} PRIVATE $<$<BOOL:${JACPACK_THREADS}>:JACPACK_THREADS>)
endforeach()
foreach(kernel IN LISTS kernels)
  foreach(p z c)
    if(p IN_LIST JACPACK_BUILT_PRECISIONS)
      set(sources driver/solve.c sweep/tile.c)
    elseif("z" IN_LIST JACPACK_BUILT_PRECISIONS)
      set(sources sweep/tile.c) # double precision starts larger matrices in single
    else()
      continue()
    endif()
    jacpack_objects(jacpack_${p}_${kernel} SOURCES ${sources} FLAGS ${${kernel}_flags}
                    DEFINE JACPACK_PRECISION_${p} JACPACK_ISA_${kernel})
  endforeach()
endforeach()

add_library(jacpack SHARED ${objects})
add_library(jacpack_static STATIC ${objects})
set_target_properties(jacpack PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
foreach(library jacpack jacpack_static)
  add_library(jacpack::${library} ALIAS ${library})
  set_target_properties(${library} PROPERTIES OUTPUT_NAME jacpack LINKER_LANGUAGE C)
  target_include_directories(${library} INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                                                  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_compile_definitions(${library} INTERFACE $<$<BOOL:${JACPACK_ILP64}>:JACPACK_ILP64>)
  target_link_libraries(${library} PRIVATE LAPACK::LAPACK BLAS::BLAS m)
  if(JACPACK_THREADS)
    target_link_libraries(${library} PRIVATE OpenMP::OpenMP_C Threads::Threads)
  endif()
endforeach()

list(TRANSFORM precision_sources PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/)
set_property(GLOBAL PROPERTY JACPACK_PORTABLE_SOURCES ${CMAKE_CURRENT_SOURCE_DIR}/api/kernel.c ${precision_sources})
