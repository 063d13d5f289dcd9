/* What stands in for `info`, which Diag's routines do not have: a line on stderr, and NaN. */
#include "call.h"

#include <CDiag.h>
#include <math.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>

/* Fortran's common /nsweeps/. Atomic, because threads may call at once; aligned as widely as a
 * compiler aligns a common block, or the linker warns. */
_Alignas(64) atomic_int nsweeps_;

int diag_sweeps(void) { return atomic_load_explicit(&nsweeps_, memory_order_relaxed); }

static bool fits(const diag_call *call, diag_matrix x, int rows, int cols)
{
    return x.ld >= (call->layout == JACPACK_COL_MAJOR ? rows : cols);
}

/* What is wrong with the arguments, or NULL. */
static const char *argument_fault(const diag_call *call)
{
    const bool svd = call->routine == SINGULAR_VALUES;
    const int k = value_count(call);
    if (k < 0)
        return call->n < 0 ? "n is negative" : "m is negative";
    if (!fits(call, call->a, call->m, call->n))
        return "ldA is too small";
    if (!fits(call, call->v, k, call->m))
        return svd ? "ldV is too small" : "ldU is too small";
    if (svd && !fits(call, call->w, k, call->n))
        return "ldW is too small";
    if (call->sort < -1 || call->sort > 1)
        return "sort is not 0, 1 or -1";
    if (k > 0 && (!call->a.data || !call->d || !call->v.data || (svd && !call->w.data)))
        return "an array is a null pointer";
    return NULL;
}

static const char *cause_of(int info)
{
    switch (info) {
    case 0: return NULL;
    case JACPACK_NOT_CONVERGED: return "no convergence";
    case JACPACK_DEFECTIVE: return "A is defective to working precision";
    case JACPACK_OVERFLOW: return "a value overflows";
    case JACPACK_NO_MEMORY: return "out of memory";
    default: return "A holds a NaN or an infinity"; /* the other arguments were checked */
    }
}

static void fail(const diag_call *call, const char *cause)
{
    static const struct {
        const char *name;
        int doubles_per_value;
    } routines[] = {[HEIGENSYSTEM] = {"HEigensystem", 1},
                    [SEIGENSYSTEM] = {"SEigensystem", 2},
                    [CEIGENSYSTEM] = {"CEigensystem", 2},
                    [TAKAGI_FACTOR] = {"TakagiFactor", 1},
                    [SINGULAR_VALUES] = {"SVD", 1}};
    fprintf(stderr, "%s: %s\n", routines[call->routine].name, cause);

    double *d = call->d;
    const int64_t doubles = (int64_t)value_count(call) * routines[call->routine].doubles_per_value;
    for (int64_t i = 0; d && i < doubles; i++)
        d[i] = NAN;
}

void diag_run(const diag_call *call)
{
    jacpack_report report = {0};
    const char *cause = argument_fault(call);
    if (!cause && value_count(call) > 0) {
        report = diag_decompose(call);
        cause = cause_of(report.info);
    }
    atomic_store_explicit(&nsweeps_, report.sweeps, memory_order_relaxed);
    if (cause)
        fail(call, cause);
}
