/* A BLAS with 64-bit integers may end its symbols in a suffix, as in zrot_64_, so that it can share
 * a process with a usual one. The build defines JACPACK_BLAS_SUFFIX as that string. */
#ifndef JACPACK_BASE_BLAS_SUFFIX_H
#define JACPACK_BASE_BLAS_SUFFIX_H

/* Follows the prototype of `name`, and gives it the symbol that the BLAS has for it. */
#ifdef JACPACK_BLAS_SUFFIX
#define QUOTE_TOKEN(token) #token
#define QUOTE(macro) QUOTE_TOKEN(macro)
#define BLAS_SYMBOL(name) __asm__(QUOTE(__USER_LABEL_PREFIX__) QUOTE(name) JACPACK_BLAS_SUFFIX)
#else
#define BLAS_SYMBOL(name)
#endif

#endif
