#include "start/cheap.h"

#include "base/product.h"
#include "sweep/cyclic.h"
#include "sweep/last.h"

/* The Hermitian problem and the SVD are swept while they are real, at a third of the arithmetic. */
static void solve_real_form(shape z, bool by_blas, vscalar *const matrices[], state *const states[],
                            int count, arena scratch)
{
    const ptrdiff_t n = z.n;
    reduction forms[MOST_STATES];
    band_problem bands[MOST_STATES];
    for (int g = 0; g < count; g++) {
        reduce_to_band(z, matrices[g], &forms[g], &scratch);
        bands[g].band = forms[g].band;
        bands[g].values = take_reals(&scratch, n, 1);
        bands[g].right = take_band_vectors(&scratch, n);
        bands[g].left = z.problem == SVD ? take_band_vectors(&scratch, n) : NULL;
        bands[g].run = &states[g]->run;
    }
    solve_bands(z.problem, n, by_blas, bands, count, scratch);
    for (int g = 0; g < count; g++) {
        const state *const s = states[g];
        for (ptrdiff_t j = 0; j < n; j++)
            s->d[j] = s_real(bands[g].values[j]);
        if (s->right)
            leave_band(&forms[g].right, n, n, bands[g].right, s->right);
        if (z.problem == SVD && s->left)
            leave_band(&forms[g].left, n, n, bands[g].left, s->left);
    }
}

/* The right singular vectors of a symmetric matrix are Takagi's but for phases, where its values
 * are apart. The sweeps have the clusters to resolve. */
static void solve_from_singular_vectors(ptrdiff_t n, bool by_blas, vscalar *const matrices[],
                                        state *const states[], int count, arena scratch)
{
    reduction forms[MOST_STATES];
    band_problem bands[MOST_STATES];
    for (int g = 0; g < count; g++) {
        vscalar *const copy = take_matrix(&scratch, n, n);
        copy_matrix(n, n, matrices[g], copy);
        bidiagonalize(n, n, copy, &forms[g], &scratch);
        bands[g].band = forms[g].band;
        bands[g].values = take_reals(&scratch, n, 1);
        bands[g].right = take_band_vectors(&scratch, n);
        bands[g].left = NULL;
        bands[g].run = NULL;
    }
    solve_bands(SVD, n, false, bands, count, scratch);
    for (int g = 0; g < count; g++) {
        const shape z = {TAKAGI, n, n};
        state *const s = states[g];
        vscalar *const product = forms[g].left.h.vectors;
        leave_band(&forms[g].right, n, n, bands[g].right, s->right);
        multiply(n, n, n, matrices[g], s->right, leading(n), product);
        multiply_transposed(TRANSPOSE | UPPER_ONLY, n, n, n, s->right, product, s->a);
        split_diagonal(z, s);
        set_floor(&s->run, bands[g].norm * (2 * START_NOISE));
        sweep_last(z, by_blas, 0, s);
    }
}

void solve_from_band(shape z, bool by_blas, vscalar *const matrices[], state *const states[],
                     int count, arena scratch)
{
    if (PARTS == 2 && z.problem == TAKAGI)
        solve_from_singular_vectors(z.n, by_blas, matrices, states, count, scratch);
    else
        solve_real_form(z, by_blas, matrices, states, count, scratch);
}
