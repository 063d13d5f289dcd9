# The Wolfram Language package and the program that computes for it. The two lie side by side, in
# the build tree as in the installed one, which is how the package finds the program.
if(NOT TARGET jacpack::diag)
  return()
endif()

add_executable(jacpack_diag_wolfram diag_wolfram.c)
target_link_libraries(jacpack_diag_wolfram PRIVATE jacpack::diag)
set_target_properties(jacpack_diag_wolfram PROPERTIES OUTPUT_NAME diag-wolfram)
set_property(TARGET jacpack_diag_wolfram APPEND PROPERTY INSTALL_RPATH ${JACPACK_ORIGIN}/../..)
jacpack_strict(jacpack_diag_wolfram)

set(package $<TARGET_FILE_DIR:jacpack_diag_wolfram>/Diag.wl)
file(GENERATE OUTPUT ${package} INPUT ${CMAKE_CURRENT_SOURCE_DIR}/Diag.wl)

if(JACPACK_INSTALL)
  set(destination ${CMAKE_INSTALL_LIBDIR}/jacpack/wolfram)
  install(TARGETS jacpack_diag_wolfram DESTINATION ${destination})
  install(FILES Diag.wl DESTINATION ${destination})
endif()

if(BUILD_TESTING AND NOT CMAKE_CROSSCOMPILING)
  find_program(JACPACK_MATHICS NAMES mathics3 mathics DOC "Mathics3, for the Wolfram package's test")
  if(JACPACK_MATHICS)
    add_test(NAME wolfram COMMAND ${JACPACK_MATHICS} --quiet --file ${CMAKE_CURRENT_SOURCE_DIR}/test.wl)
    # Mathics3 exits with 0 even after an error that ends the script, so the last line decides.
    set_tests_properties(wolfram PROPERTIES ENVIRONMENT "DIAG_PACKAGE=${package}"
                                            PASS_REGULAR_EXPRESSION "All [0-9]+ checks passed")
  else()
    message(STATUS "JACPACK: Mathics3 was not found, so the Wolfram package is not tested")
  endif()
endif()
