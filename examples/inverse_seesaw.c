/* Small values that come from cancellation. In the inverse seesaw
 *
 *     [ 0    m    0  ]
 *     [ m^T  0    M  ]     the light masses, about mu (m/M)^2, are what is left when the much
 *     [ 0    M^T  mu ]     larger contributions of the heavy pairs near +M and -M have cancelled.
 *
 * The entries, as doubles, determine them well, but an error of one rounding of the heavy masses
 * hides them. JACPACK refines them, its error bounds confirm them, and so does its quadruple
 * precision. */
#include <jacpack.h>

#include "residual.h"

#include <lapacke.h>
#include <string.h>

enum { N = 9, FIRST_LIGHT = 6 }; /* the masses descend */

typedef struct {
    double mass[N], bound[N];
} spectrum;

static void inverse_seesaw_matrix(double complex a[N][N]) /* eV */
{
    const double complex m[3][3] = {{3e10, 1e10 + 2e10 * I, 2e10},
                                    {-2e10 * I, 9e10, 5e10 - 3e10 * I},
                                    {1e10, 4e10 + 1e10 * I, 12e10}};
    const double complex heavy[3][3] = {
        {1e14, 2e13, 1e13 * I}, {-1e13, 2e14, 3e13}, {2e13 * I, 1e13, 3e14}};
    const double complex mu[3][3] = {{4e4, 1e4 * I, 2e4}, {1e4 * I, 7e4, -3e4}, {2e4, -3e4, 20e4}};
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++) {
            a[i][3 + j] = a[3 + j][i] = m[i][j];
            a[3 + i][6 + j] = a[6 + j][3 + i] = heavy[i][j];
            a[6 + i][6 + j] = mu[i][j];
        }
}

/* The bounds take any factors, LAPACK's too. */
static spectrum with_lapack(double complex a[N][N])
{
    double complex copy[N][N], u[N][N], vt[N][N];
    double superb[N];
    spectrum s;
    memcpy(copy, a, sizeof copy);
    require_success(
        LAPACKE_zgesvd(LAPACK_ROW_MAJOR, 'A', 'A', N, N, *copy, N, s.mass, *u, N, *vt, N, superb));
    require_success(jacpack_zgesvj2_bounds(JACPACK_ROW_MAJOR, N, N, *a, N, s.mass, *u, N, *vt, N,
                                           s.bound, NULL));
    return s;
}

static spectrum in_double(double complex a[N][N])
{
    double complex u[N][N];
    spectrum s;
    memcpy(u, a, sizeof u);
    require_success(jacpack_ztakagij(JACPACK_ROW_MAJOR, 'V', 'U', N, *u, N, s.mass));
    require_success(
        jacpack_ztakagij_bounds(JACPACK_ROW_MAJOR, 'U', N, *a, N, s.mass, *u, N, s.bound, NULL));
    return s;
}

/* Rounded to double at the end, since printf has no format for binary128. */
static spectrum in_quadruple(double complex a[N][N])
{
    jacpack_complex_quad wide[N][N], u[N][N];
    jacpack_quad mass[N], bound[N];
    for (int i = 0; i < N; i++)
        for (int j = 0; j < N; j++)
            u[i][j] = wide[i][j] = a[i][j];
    require_success(jacpack_xtakagij(JACPACK_ROW_MAJOR, 'V', 'U', N, *u, N, mass));
    require_success(
        jacpack_xtakagij_bounds(JACPACK_ROW_MAJOR, 'U', N, *wide, N, mass, *u, N, bound, NULL));

    spectrum s;
    for (int j = 0; j < N; j++) {
        s.mass[j] = (double)mass[j];
        s.bound[j] = (double)bound[j];
    }
    return s;
}

static void print_light_masses(const char *routine, const spectrum *s)
{
    for (int j = FIRST_LIGHT; j < N; j++)
        printf("  %-9s %.15e  %.1e\n", routine, s->mass[j], s->bound[j]);
}

int main(void)
{
    double complex a[N][N] = {{0}};
    inverse_seesaw_matrix(a);
    const spectrum lapack = with_lapack(a), ours = in_double(a), reference = in_quadruple(a);

    printf("Light masses of an inverse seesaw in eV: LAPACK, JACPACK, and the reference\n");
    printf("  %-9s %-21s  %s\n", "routine", "mass", "error bound");
    print_light_masses("zgesvd", &lapack);
    print_light_masses("ztakagij", &ours);
    print_light_masses("xtakagij", &reference);

    double error = 0, bound = 0;
    for (int j = FIRST_LIGHT; j < N; j++) {
        error = worse(error, fabs(ours.mass[j] / reference.mass[j] - 1));
        bound = worse(bound, ours.bound[j] / ours.mass[j]);
    }
    check("relative error of ztakagij", error, 1e-12);
    check("its bound", bound, 1e-10);
    return EXIT_SUCCESS;
}
