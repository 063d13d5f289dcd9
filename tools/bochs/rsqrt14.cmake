# For CMAKE_PROJECT_INCLUDE: compiles rsqrt14.h into the AVX-512 kernels, once their targets exist.
function(jacpack_adapt_to_bochs)
  foreach(precision z c)
    foreach(kernel lanes_avx512 lanes_avx512_real)
      target_compile_options(jacpack_${precision}_${kernel} PRIVATE
                             -include ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/rsqrt14.h)
    endforeach()
  endforeach()
endfunction()
cmake_language(DEFER CALL jacpack_adapt_to_bochs)
