/* Whether this compilation is for complex matrices or, with JACPACK_REAL, for real ones. */
#ifndef JACPACK_BASE_FIELD_H
#define JACPACK_BASE_FIELD_H

/* PARTS is the number of reals in an entry. */
#ifdef JACPACK_REAL
#define PREFIX REAL_PREFIX
#define PARTS 1
typedef real api_scalar;
#else
#define PREFIX COMPLEX_PREFIX
#define PARTS 2
typedef api_complex api_scalar;
#endif

#endif
