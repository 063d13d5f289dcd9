# A user's project. It fetches JACPACK if given a git URL, and else finds an installed one.
cmake_minimum_required(VERSION 3.22)
project(consumer C)

if(JACPACK_URL)
  # Relaxed arithmetic, which JACPACK must turn off for itself. -O0 keeps the build short.
  add_compile_options(-O0 -ffast-math)
  add_link_options(-ffast-math)
  include(FetchContent)
  FetchContent_Declare(jacpack GIT_REPOSITORY ${JACPACK_URL} GIT_TAG ${JACPACK_TAG})
  FetchContent_MakeAvailable(jacpack)

  add_executable(relaxed relaxed.c)
  target_link_libraries(relaxed PRIVATE jacpack::jacpack)

  add_executable(strict strict.c)
  target_link_libraries(strict PRIVATE jacpack::diag)
  target_compile_options(strict PRIVATE -fno-fast-math)
  target_link_options(strict PRIVATE -O0 -fno-fast-math)
else()
  find_package(jacpack 1.0 REQUIRED)
endif()

add_executable(shared takagi.c)
target_link_libraries(shared PRIVATE jacpack::jacpack m)

add_executable(static takagi.c)
target_link_libraries(static PRIVATE jacpack::jacpack_static m)
