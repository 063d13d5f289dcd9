# The real and the generalized routines, which exist in double and single precision.
set(precisions ${JACPACK_BUILT_PRECISIONS})
list(REMOVE_ITEM precisions x)

foreach(precision IN LISTS precisions)
  # Calls and ratios, for the benchmark too.
  set(calls jacpack_test_twins_${precision})
  add_library(${calls} STATIC arrays.c pencil_ratios.c twin.c)
  target_link_libraries(${calls} PUBLIC jacpack_test_support_${precision})
  jacpack_strict(${calls})
endforeach()
