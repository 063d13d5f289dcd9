/* What the entries for complex and for real matrices differ in. */
#ifndef JACPACK_API_ENTRIES_H
#define JACPACK_API_ENTRIES_H

#include "api/serve.h"

/* LAPACK's real routines say "sy" for "he", take no RWORK, and return complex values in two arrays.
 * RWORK is never used. */
#ifdef JACPACK_REAL
#define HERMITIAN_NAME(kind, rest) kind(sy##rest)
#define IF_COMPLEX(...)
#define IF_REAL(...) __VA_ARGS__
#else
#define HERMITIAN_NAME(kind, rest) kind(he##rest)
#define IF_COMPLEX(...) __VA_ARGS__
#define IF_REAL(...)
#endif

#endif
