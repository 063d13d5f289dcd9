# The binary interface, and each way in which a user gets the library.
add_executable(test_layout layout.c)
target_link_libraries(test_layout PRIVATE jacpack)
jacpack_strict(test_layout)
add_dependencies(quick_tests test_layout)
add_test(NAME abi.layout COMMAND test_layout)
set_tests_properties(abi.layout PROPERTIES LABELS quick)

find_package(Python3 3.10 QUIET COMPONENTS Interpreter)
if(Python3_Interpreter_FOUND)
  add_test(NAME abi.generated_files
           COMMAND ${Python3_EXECUTABLE} -B ${PROJECT_SOURCE_DIR}/tools/interface/generate.py --check)
else()
  message(STATUS "JACPACK: no Python, so the test abi.generated_files is skipped")
endif()

if(CMAKE_CROSSCOMPILING OR NOT CMAKE_EXECUTABLE_FORMAT STREQUAL ELF)
  message(STATUS "JACPACK: the packaging tests need a native ELF build and are skipped")
  return()
endif()

add_test(NAME abi.symbols
         COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check_symbols.sh $<TARGET_FILE:jacpack>
                 $<TARGET_FILE:jacpack_static> ${JACPACK_BUILT_PRECISIONS})
set_tests_properties(abi.symbols PROPERTIES LABELS packages)

# add_consumer_test(<way> [<program>...]): skipped where one of the programs is missing.
function(add_consumer_test way)
  foreach(program IN LISTS ARGN)
    find_program(JACPACK_PROGRAM_${program} ${program})
    mark_as_advanced(JACPACK_PROGRAM_${program})
    if(NOT JACPACK_PROGRAM_${program})
      message(STATUS "JACPACK: no ${program}, so the test package.${way} is skipped")
      return()
    endif()
  endforeach()
  add_test(NAME package.${way}
           COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/consume.sh ${way} ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
  set_tests_properties(package.${way} PROPERTIES
                       LABELS packages RESOURCE_LOCK install_manifest ENVIRONMENT CC=${CMAKE_C_COMPILER})
endfunction()

add_consumer_test(single_file)
if(EXISTS ${PROJECT_SOURCE_DIR}/.git)
  add_consumer_test(fetch_content git)
endif()
if(JACPACK_INSTALL AND "z" IN_LIST JACPACK_BUILT_PRECISIONS)
  add_consumer_test(find_package)
  add_consumer_test(pkg_config pkg-config)
  add_consumer_test(manual groff)
  add_consumer_test(deb dpkg-shlibdeps file)
endif()
