/* The next LAPACK: the one that a caller would have reached without this library. */
#ifndef JACPACK_LAPACK_NEXT_H
#define JACPACK_LAPACK_NEXT_H

#include "loaded.h"

typedef struct {
    void *routine;    /* NULL if the process has none */
    bool is_wide;     /* its integers have 64 bits */
    bool is_for_good; /* it came with the program: so it serves every caller, and stays */
} definition;

definition next_definition(const char *symbol, identity caller);

#endif
