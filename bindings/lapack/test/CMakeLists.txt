if(NOT LAPACK_LIBRARIES MATCHES "\\.so")
  message(STATUS "JACPACK: no shared LAPACK, so libjacpack_lapack will not be tested")
  return()
endif()

# A sanitizer's runtime must be loaded first, which rules out preloading.
set(can_preload ON)
if(CMAKE_C_FLAGS MATCHES "-fsanitize")
  set(can_preload OFF)
endif()

# Every size of the tests is answered, whatever the crossovers are.
set(environment "JACPACK_LAPACK_LIMIT=40;OPENBLAS_NUM_THREADS=1")

function(add_suite_test prefix input)
  get_filename_component(suite ${JACPACK_XEIGTSTZ} DIRECTORY)
  list(TRANSFORM ARGN PREPEND ${prefix} OUTPUT_VARIABLE routines)
  add_test(NAME drop_in.${prefix}.${input}
           COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/suite.sh ${suite}/xeigtst${prefix} ${suite}/${input}.in
                   $<TARGET_FILE:jacpack_lapack> ${routines})
  set_tests_properties(drop_in.${prefix}.${input} PROPERTIES ENVIRONMENT "${environment}")
endfunction()

add_custom_target(drop_in_sizes) # for ./dev compare sizes
foreach(prefix IN LISTS prefixes)
  add_library(drop_in_call_${prefix} OBJECT call.c)
  lapack_target(drop_in_call_${prefix} ${prefix})
  add_executable(drop_in_test_${prefix} test_calls.c)
  add_executable(drop_in_sizes_${prefix} EXCLUDE_FROM_ALL sizes.c)
  foreach(program drop_in_test_${prefix} drop_in_sizes_${prefix})
    lapack_target(${program} ${prefix})
    target_link_libraries(${program} PRIVATE drop_in_call_${prefix} jacpack_lapack LAPACK::LAPACK ${CMAKE_DL_LIBS} m)
  endforeach()
  target_compile_definitions(drop_in_test_${prefix} PRIVATE ${JACPACK_PEER_DEFINITIONS})
  target_compile_options(drop_in_test_${prefix} PRIVATE -Og) # it takes longer to compile than to run
  add_dependencies(drop_in_sizes drop_in_sizes_${prefix})
  add_dependencies(quick_tests drop_in_test_${prefix})
  add_test(NAME drop_in.${prefix}.calls COMMAND drop_in_test_${prefix})
  set_tests_properties(drop_in.${prefix}.calls PROPERTIES LABELS quick ENVIRONMENT "${environment}")
  add_test(NAME drop_in.${prefix}.limits COMMAND drop_in_test_${prefix})
  set_tests_properties(drop_in.${prefix}.limits PROPERTIES LABELS quick ENVIRONMENT OPENBLAS_NUM_THREADS=1)

  if(JACPACK_XEIGTSTZ AND can_preload)
    set(symmetric heev heevd heevr heevx hpev hpevx)
    set(generalized hegv hegvd hegvx)
    if(NOT prefix IN_LIST precisions)
      set(symmetric syev syevd syevr syevx spev spevx)
      set(generalized sygv sygvd sygvx)
    endif()
    add_suite_test(${prefix} sep ${symmetric})
    add_suite_test(${prefix} ${prefix}sg ${generalized})
    add_suite_test(${prefix} svd gesvd gesdd)
    add_suite_test(${prefix} ${prefix}ed geev)
  endif()
endforeach()

if("d" IN_LIST prefixes AND can_preload)
  add_test(NAME drop_in.loading
           COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/loading.sh $<TARGET_FILE:jacpack_lapack> $<TARGET_FILE:jacpack>
                   ${LAPACK_LIBRARIES})
  set_tests_properties(drop_in.loading PROPERTIES ENVIRONMENT CC=${CMAKE_C_COMPILER})
endif()

if(TARGET everyday)
  add_dependencies(bench jacpack_lapack)
  add_test(NAME bench.everyday.drop_in COMMAND everyday -d $<TARGET_FILE:jacpack_lapack> dsyevj 16)
endif()
