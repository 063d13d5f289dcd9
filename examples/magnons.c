/* Magnon bands of an antiferromagnetic chain by Colpa's method (Physica A 93, 327, 1978).
 *
 * For bosons the energies are the eigenvalues of g H, where g = diag(1, 1, -1, -1), and not those
 * of the Hamiltonian H. Colpa factors H = K^H K and diagonalizes the Hermitian K g K^H. That is
 * what zhegvj does for ITYPE = 2, so one batch solves a whole grid of k points. */
#include <jacpack.h>

#include "residual.h"

#include <string.h>

enum { N = 4, POINTS = 201 };

/* The chain is exchange S_i.S_i+1 - anisotropy (S_i^z)^2 - field S_i^z, summed over the sites. */
static const double spin = 2.5, exchange = 1, anisotropy = 0.05; /* meV */
static const double complex metric[N][N] = {{1}, {0, 1}, {0, 0, -1}, {0, 0, 0, -1}};

static double complex modes[POINTS][N][N];
static double energy[POINTS][N];
static jacpack_report reports[POINTS];

/* From the centre of the magnetic zone to its edge, in units of the inverse spacing. */
static double wave_number(int point) { return asin(1) * point / (POINTS - 1); }

static double on_site(void) { return 2 * spin * (exchange + anisotropy); }

/* The closed form: the two bands are this, plus and minus the field. */
static double band(double k)
{
    return sqrt(pow(on_site(), 2) - pow(2 * spin * exchange * cos(k), 2));
}

/* The upper triangle, in the basis (a_k, b_k, a_-k^+, b_-k^+) of the two sublattices. */
static void hamiltonian(double k, double field, double complex h[N][N])
{
    memset(h, 0, sizeof(double complex[N][N]));
    h[0][0] = h[2][2] = on_site() + field;
    h[1][1] = h[3][3] = on_site() - field;
    h[0][3] = spin * exchange * (1 + cexp(-2 * I * k));
    h[1][2] = conj(h[0][3]);
}

/* Returns the number of points that failed. */
static jacpack_int solve(double field)
{
    static double complex h[POINTS][N][N];
    const int64_t entries = (int64_t)N * N;
    for (int p = 0; p < POINTS; p++) {
        memcpy(modes[p], metric, sizeof metric);
        hamiltonian(wave_number(p), field, h[p]);
    }
    return jacpack_zhegvj_batch(JACPACK_ROW_MAJOR, 2, 'V', 'U', N, **modes, N, entries, **h, N,
                                entries, *energy, N, POINTS, NULL, reports);
}

/* <a_k^+ a_k> in the ground state. A vector x comes with x^H H x = 1, so sqrt|energy| x is a column
 * of the Bogoliubov transformation; those of negative energy belong to the creation operators. */
static double occupation(int p)
{
    return -energy[p][0] * abs2(modes[p][0][0]) - energy[p][1] * abs2(modes[p][0][1]);
}

static void show_bands(double field)
{
    require_success(solve(field));
    printf("      k  lower/meV  upper/meV  zero-point magnons\n");
    double band_error = 0, occupation_error = 0;
    for (int p = 0; p < POINTS; p++) {
        const double k = wave_number(p), exact = band(k);
        if (p % 50 == 0)
            printf("  %5.3f  %9.5f  %9.5f  %18.5f\n", k, energy[p][2], energy[p][3], occupation(p));
        band_error = worse(band_error, fabs(energy[p][2] / (exact - field) - 1));
        band_error = worse(band_error, fabs(energy[p][3] / (exact + field) - 1));
        occupation_error =
            worse(occupation_error, fabs(occupation(p) - (on_site() / exact - 1) / 2));
    }
    check("distance from the closed form of the bands", band_error, 1e-13);
    check("distance from that of the zero-point magnons", occupation_error, 1e-13);
}

/* A field above the gap flops the spins. Where a band would be negative H is not definite, and the
 * report of that point has an info above N. */
static void show_instability(double field)
{
    const jacpack_int failed = solve(field);
    printf("  in a field of %.0f meV the order is unstable at %d of %d points\n", field,
           (int)failed, POINTS);
    int misjudged = 0;
    for (int p = 0; p < POINTS; p++)
        misjudged += (reports[p].info > N) != (band(wave_number(p)) < field);
    check("points where the closed form disagrees", misjudged, 0);
}

int main(void)
{
    printf("Magnons of an antiferromagnetic chain (jacpack_zhegvj_batch)\n");
    show_bands(0.5);
    show_instability(2);
    return EXIT_SUCCESS;
}
