# Installs the manual, and the pages of man/ under every name in their NAME lines.
install(FILES README.md CONTRIBUTING.md CITATION.cff TYPE DOC)
install(DIRECTORY docs TYPE DOC)
install(DIRECTORY examples TYPE DOC FILES_MATCHING REGEX "\\.(c|cpp|h|f90|py)$") # the manual links to them

file(GLOB pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/man/*.3)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${pages})
foreach(page IN LISTS pages)
  file(READ ${page} text)
  string(REGEX MATCH "\n\\.SH NAME\n([a-z0-9_, ]+) " line "${text}")
  string(REPLACE ", " ";" aliases "${CMAKE_MATCH_1}")
  list(POP_FRONT aliases name)
  list(TRANSFORM aliases REPLACE ".+" "${PROJECT_BINARY_DIR}/man/\\0.3")
  foreach(alias IN LISTS aliases)
    file(CONFIGURE OUTPUT ${alias} CONTENT ".so man3/${name}.3\n")
  endforeach()
  install(FILES ${page} ${aliases} DESTINATION ${CMAKE_INSTALL_MANDIR}/man3)
endforeach()
