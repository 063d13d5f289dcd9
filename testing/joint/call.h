/* One call of any of these routines, real or complex, at any level. */
#ifndef JACPACK_JOINT_CALL_H
#define JACPACK_JOINT_CALL_H

#include "support/padded.h"

typedef enum { FAMILY, NORMAL, SKEW, LOGARITHM, DERIVATIVE, KINDS } kind;

/* A derivative has its direction in CHANGE and its result in RESULT, whichever way it goes. */
enum { GIVEN, CHANGE, VALUES, RESULT, ARRAYS };

typedef struct {
    kind kind;
    bool is_real;
    level level;
    int layout;
    char job, uplo; /* the job of a derivative is its trans */
    jacpack_int n, k;
    int64_t count;
    const real *rtol;
    padded x[ARRAYS];
    real *work;
    jacpack_int lwork;
    const jacpack_options *options;
    jacpack_report *reports;
} joint_call;

/* A call with vectors, a random layout and a random triangle. More than one problem is a batch. */
joint_call new_call(kind which, bool is_real, int n, int k, int count);
void free_call(joint_call *c);

/* The arrays of a call whose other fields are set, full of guards. */
void allocate_arrays(joint_call *c);

/* Only the entries that the routine may read are written. The others become NaN. */
void put_item(const joint_call *c, int array, int64_t index, int item, matrix x);
matrix new_item(const joint_call *c, int array, int64_t index, int item);

jacpack_int run_call(const joint_call *c);

/* The info of a problem, after run_call() has returned `status`. */
int info_of(const joint_call *c, int64_t index, jacpack_int status);

/* The ratios of A = Z diag(w) Z^H. Returns the larger. */
real expect_eigenpairs(matrix a, matrix w, matrix z);

#endif
