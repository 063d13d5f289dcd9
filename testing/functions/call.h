/* Any function or derivative, real or complex, at any level. The arrays are of reals, with guard
 * cells between and around their matrices. */
#ifndef JACPACK_FUNCTIONS_CALL_H
#define JACPACK_FUNCTIONS_CALL_H

#include "support/padded.h"

typedef enum { FUNJ, POLJ, PINJ } family;
enum { A, T, DA, DT, FIRST, SECOND, ARRAYS };

typedef struct {
    family family;
    int parts; /* 1 for the real routine */
    level level;
    int layout;
    char func, part, trans; /* jobu and jobp of gepolj; trans is 0 for the value */
    jacpack_int m, n, k;
    int64_t count;
    padded x[ARRAYS];
    real *work;
    jacpack_int lwork;
    const jacpack_options *options;
    jacpack_report *reports;
} function_call;

/* Gives the call its arrays, full of guards. */
void allocate_arrays(function_call *c);
void free_arrays(function_call *c);

bool is_output(const function_call *c, int array);

/* Entry (i, j) of result r of matrix b. */
real *place_of(const function_call *c, int array, int64_t b, int r, int i, int j);

jacpack_int run(const function_call *c);

#endif
