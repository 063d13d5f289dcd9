#include "twins/peer.h"

#ifdef JACPACK_HAS_LAPACKE
#include <lapacke.h>

#define ENTRIES(prefix, name)                                                                      \
    {                                                                                              \
        (any_function) JOIN(prefix, name##_), (any_function)JOIN(JOIN(LAPACKE_, prefix), name)     \
    }
#else
#define ENTRIES(prefix, name)                                                                      \
    {                                                                                              \
        NULL                                                                                       \
    }
#endif

any_function lapack_entry(const twin *t, level at)
{
    static const any_function entries[TWIN_COUNT][2] = {[REAL_SYEVJ] = ENTRIES(REAL_PREFIX, syev),
                                                        [REAL_GESVJ2] = ENTRIES(REAL_PREFIX, gesvd),
                                                        [REAL_GEEVJ] = ENTRIES(REAL_PREFIX, geev),
                                                        [SYGVJ] = ENTRIES(REAL_PREFIX, sygv),
                                                        [HEGVJ] = ENTRIES(COMPLEX_PREFIX, hegv)};
    return entries[t - twins][at != FORTRAN_LEVEL];
}
