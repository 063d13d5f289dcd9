/* LAPACK's drivers, where the tests were built with LAPACKE. */
#ifndef JACPACK_TWINS_PEER_H
#define JACPACK_TWINS_PEER_H

#include "twins/twin.h"

#ifdef JACPACK_HAS_LAPACKE
enum { HAS_LAPACK = true };
#else
enum { HAS_LAPACK = false };
#endif

/* LAPACK's own for FORTRAN_LEVEL, else LAPACKE's, which has the arguments of C_LEVEL. */
any_function lapack_entry(const twin *t, level at);

#endif
