/* Hands a call to the next LAPACK. */
#ifndef JACPACK_LAPACK_FORWARD_H
#define JACPACK_LAPACK_FORWARD_H

#include "routine.h"

/* False if the caller's LAPACK has 64-bit integers under the usual names. */
bool can_read_arguments(arrival call);

/* Fortran passes every argument by reference, and then the length of each letter, in a word too.
 * The longest list is zhegvx's. A routine ignores any words beyond its own. */
enum { MOST_WORDS = 27 };
#define LETTER_LENGTH ((const void *)1)
#define WORDS(...) ((const void *const[MOST_WORDS]){__VA_ARGS__})

/* Counts the call, and makes it of the next LAPACK, or else of the spare one. If there is neither,
 * this ends the program with a message. */
void forward(arrival call, bool is_query, const void *const words[MOST_WORDS]);

#endif
