/* The next LAPACK: the one that the program would have called without this library. */
#ifndef JACPACK_LAPACK_NEXT_H
#define JACPACK_LAPACK_NEXT_H

#include <stdbool.h>

/* The routine of that name, from a LAPACK of the process or else from the spare one. If there is
 * none, this ends the program with a message. The library stays loaded. */
void *next_definition(const char *symbol);

/* Whether the process has that routine from a LAPACK with 64-bit integers. */
bool has_wide_integers(const char *symbol);

#endif
