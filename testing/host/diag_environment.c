/* What test_environment.c asks of the library, asked of libdiag's five routines. */
#include "host/modes.h"
#include "support/matrix_types.h"

#include <CDiag.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST = 5 };

typedef struct {
    double_complex d[LARGEST], v[LARGEST * LARGEST], w[LARGEST * LARGEST];
    int64_t kept_environment; /* wide, to leave no padding */
} outcome;

static void call_in_mode(problem p, matrix given, const host_mode *mode, outcome *out)
{
    const int n = given.rows;
    const double_complex *a = (const double_complex *)given.data;
    double *const reals = (double *)out->d;
    memset(out, 0, sizeof *out);
    enter_mode(mode);
    switch (p) {
    case HEEVJ: HEigensystem(n, a, n, reals, out->v, n, 0); break;
    case TAKAGIJ: TakagiFactor(n, a, n, reals, out->v, n, 0); break;
    case GESVJ2: SVD(n, n, a, n, reals, out->v, n, out->w, n, 0); break;
    case SYEVJ: SEigensystem(n, a, n, out->d, out->v, n, 0); break;
    case GEEVJ: CEigensystem(n, a, n, out->d, out->v, n, 0); break;
    }
    out->kept_environment = leave_mode();
}

static bool agrees_in_all_modes(problem p, matrix a)
{
    outcome usual, other;
    call_in_mode(p, a, host_modes, &usual);
    bool agrees = usual.kept_environment;
    for (int k = 1; k < MODE_COUNT; k++) {
        call_in_mode(p, a, &host_modes[k], &other);
        agrees &= memcmp((char *)&usual, (char *)&other, sizeof usual) == 0;
    }
    return agrees;
}

static int failures_of(problem p, const matrix_type *type, random_stream *stream)
{
    int failures = 0;
    for (int n = 2; n <= LARGEST; n++)
        for (scaling s = UNSCALED; s <= NEAR_OVERFLOW; s++) {
            const matrix a = generate(type, p, n, n, stream);
            rescale(a, s);
            if (!agrees_in_all_modes(p, a)) {
                printf("FAIL %s %s %d, %s\n", problem_name(p), type->name, n, scaling_name(s));
                failures++;
            }
            free_matrix(a);
        }
    return failures;
}

int main(void)
{
    if (!freopen("/dev/null", "w", stderr)) /* where each defective matrix is reported */
        return EXIT_FAILURE;
    random_stream stream = {1};
    int failures = 0;
    for (problem p = HEEVJ; p <= GEEVJ; p++)
        for (const matrix_type *type = matrix_types; type->name; type++)
            if (holds(type->problems, p))
                failures += failures_of(p, type, &stream);
    return failures ? EXIT_FAILURE : EXIT_SUCCESS;
}
