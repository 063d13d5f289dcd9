/* The environment variables, each read once. */
#ifndef JACPACK_LAPACK_SETTINGS_H
#define JACPACK_LAPACK_SETTINGS_H

#include <stdbool.h>

/* JACPACK_VERBOSE: whether to print the tally at exit. */
bool is_verbose(void);

/* JACPACK_LAPACK_LIMIT: one size in the place of all the crossovers. */
enum { NO_LIMIT_CHOSEN = -1 };
int chosen_limit(void);

/* JACPACK_ACCURACY, whose default is here the graded one. */
int chosen_accuracy(void) __asm__("__wrap_jacpack_private_accuracy");

/* Whether that asks for digits that LAPACK would not give. */
bool owes_all_digits(void);

/* JACPACK_LAPACK: the library to load in a process that has no LAPACK. */
const char *spare_lapack(void);

#endif
