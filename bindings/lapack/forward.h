/* Hands a call to the next LAPACK. */
#ifndef JACPACK_LAPACK_FORWARD_H
#define JACPACK_LAPACK_FORWARD_H

#include "routine.h"

/* False if the callers' integers have 64 bits: their arguments cannot even be read. */
bool can_read_arguments(routine *r);

/* Fortran passes every argument by reference, and then the length of each letter, in a word too.
 * The longest list is zheevr's. A routine ignores any words beyond its own. */
enum { MOST_WORDS = 26 };
#define LETTER_LENGTH ((const void *)1)
#define WORDS(...) ((const void *const[MOST_WORDS]){__VA_ARGS__})

/* Calls the next LAPACK's routine. */
void call_next(routine *r, const void *const words[MOST_WORDS]);

/* The same for a call of the program's, which is counted. */
void forward(routine *r, bool is_query, const void *const words[MOST_WORDS]);

#endif
