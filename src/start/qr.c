/* Compiled for real matrices only. */
#include "start/qr.h"

#include "base/product.h"
#include "start/qr_step.h"
#include "sweep/cyclic.h"
#include "sweep/last.h"

/* For one value. A lane that needs more is left to the sweeps. */
enum { MOST_QR_STEPS = 30 };

SPECIALIZED real top_of(enum problem problem)
{
    return problem == HERMITIAN ? TRIDIAGONAL_TOP : BIDIAGONAL_TOP;
}

SPECIALIZED vscalar *reversal(ptrdiff_t n, vreal *matrix)
{
    vscalar *const x = (vscalar *)matrix;
    for (ptrdiff_t j = 0; x && j < n; j++) {
        clear_column(n, x + at(n, 0, j));
        x[at(n, n - 1 - j, j)] = s_splat(1);
    }
    return x;
}

/* The iteration runs on the transposed band in reverse order. Reflectors leave the large entries of
 * a decaying spectrum at the top, and a shift must be taken from that end, or it is lost in
 * rounding when the step begins. Returns the unit of the copy. */
SPECIALIZED vreal begin_iteration(enum problem problem, ptrdiff_t n, const band_problem *p,
                                  vreal *e, band_iterate *t)
{
    const band given = p->band;
    vreal largest = v_splat(0);
    for (ptrdiff_t i = 0; i < n; i++)
        largest = v_max(largest, v_max(v_abs(given.diagonal[i]), given.beside[i]));
    const vreal unit = v_binade(v_max(largest, v_splat(TINY))) * (1 / top_of(problem));
    const vreal scale = v_reciprocal_of_power(unit);
    for (ptrdiff_t i = 0; i < n; i++) {
        p->values[i] = given.diagonal[n - 1 - i] * scale;
        e[i] = i < n - 1 ? given.beside[n - 2 - i] * scale : v_splat(0);
    }
    vscalar *const right = reversal(n, p->right);
    *t = problem == HERMITIAN ? (band_iterate){p->values, e, right, NULL, n}
                              : (band_iterate){p->values, e, reversal(n, p->left), right, n};
    return unit;
}

/* Until each entry beside the diagonal is within `enough` of its neighbours, or is rounding noise.
 */
SPECIALIZED void iterate(enum problem problem, ptrdiff_t n, real enough, const band_iterate bands[],
                         int count)
{
    const vreal noise = v_splat(BAND_NOISE(top_of(problem)));
    for (ptrdiff_t last = n - 1; last > 0; last--)
        for (int steps = 0, busy = 1; busy && steps < MOST_QR_STEPS; steps++) {
            busy = 0;
            for (int g = 0; g < count; g++) {
                band_iterate t = bands[g];
                t.n = n;
                const vreal size = v_abs(t.d[last - 1]) + v_abs(t.d[last]);
                const vmask active = v_abs(t.e[last - 1]) > v_fma(size, v_splat(enough), noise);
                if (!v_any(active))
                    continue;
                busy = 1;
                if (problem == HERMITIAN)
                    tridiagonal_step(t, last, v_known(active));
                else
                    bidiagonal_step(t, last, v_known(active));
            }
        }
}

/* T V - U diag(values), where U = V for a tridiagonal T. `before` is `beside`, a row lower. */
SPECIALIZED void find_residual(enum problem problem, ptrdiff_t n, const band_problem *p,
                               const vscalar *before, vscalar *residual)
{
    vscalar *const right = (vscalar *)p->right;
    const vscalar *const left = problem == SVD ? (vscalar *)p->left : right;
    const vscalar *const d = (vscalar *)p->band.diagonal, *const e = (vscalar *)p->band.beside;
    const ptrdiff_t end = chunk_of(n - 1) + CHUNK;
    for (ptrdiff_t j = 0; end < leading(n) && j < n; j++)
        right[at(n, end, j)] = right[at(n, -1, j + 1)] = s_splat(0);
    right[-1] = right[at(n, 0, n)] = s_splat(0);
    for (ptrdiff_t j = 0; j < n; j++)
        for (ptrdiff_t i = 0; i < n; i += CHUNK) {
            const vscalar *const x = right + at(n, i, j);
            chunk sum = k_scale(k_load(left + at(n, i, j)), -p->values[j]);
            sum = k_entrywise(k_load(d + i), k_load(x), sum);
            sum = k_entrywise(k_load(e + i), k_load(x + 1), sum);
            if (problem == HERMITIAN)
                sum = k_entrywise(k_load(before + i), k_load(x - 1), sum);
            k_store(residual + at(n, i, j), sum);
        }
}

/* Sweeps U^T T V. It is formed as diag(values) + U^T (T V - U diag(values)), which the slight
 * departure of the vectors from orthonormality does not blur. */
SPECIALIZED void sweep_band(enum problem problem, ptrdiff_t n, bool by_blas, const band_problem *p,
                            arena scratch)
{
    const shape z = {problem, n, n};
    vscalar *const residual = take_matrix(&scratch, n, n);
    vscalar *const before = take_matrix(&scratch, n, 1);
    clear_padding(n, before);
    for (ptrdiff_t i = 0; problem == HERMITIAN && i < n; i++)
        before[i] = i ? s_real(p->band.beside[i - 1]) : s_splat(0);
    find_residual(problem, n, p, before, residual);

    state s = {take_matrix(&scratch, n, n), (vscalar *)p->values, (vscalar *)p->right,
               (vscalar *)p->left, *p->run};
    multiply_transposed(problem == SVD ? ADJOINT : ADJOINT | UPPER_ONLY, n, n, n,
                        problem == SVD ? s.left : s.right, residual, s.a);
    for (ptrdiff_t j = 0; j < n; j++) {
        s.d[j] = s_add(s.d[j], s.a[at(n, j, j)]);
        s.a[at(n, j, j)] = s_splat(0);
    }
    set_floor(&s.run, p->norm * START_NOISE);
    sweep_last(z, by_blas, 0, &s);
    *p->run = s.run;
}

SPECIALIZED void solve_bands_of(enum problem problem, ptrdiff_t n, bool by_blas,
                                band_problem *problems, int count, arena scratch)
{
    band_iterate bands[MOST_STATES];
    vreal units[MOST_STATES];
    for (int g = 0; g < count; g++)
        units[g] = begin_iteration(problem, n, &problems[g], take_reals(&scratch, n, 1), &bands[g]);

    /* The rough limit leaves the pivots slight, if the values are spread about evenly. */
    const bool rough = problems[0].run != NULL;
    iterate(problem, n, rough ? real_sqrt(EPSILON) / (real)(4 * n) : 0, bands, count);

    for (int g = 0; g < count; g++) {
        band_problem *const p = &problems[g];
        vreal norm = v_splat(0);
        for (ptrdiff_t i = 0; i < n; i++) {
            p->values[i] *= units[g];
            norm = v_max(norm, v_abs(p->values[i]));
        }
        p->norm = norm;
        if (rough)
            sweep_band(problem, n, by_blas, p, scratch);
    }
}

void solve_bands(enum problem problem, ptrdiff_t n, bool by_blas, band_problem *problems, int count,
                 arena scratch)
{
    if (count < 1)
        return;
    if (problem == HERMITIAN)
        solve_bands_of(HERMITIAN, n, by_blas, problems, WIDTH > 1 ? count : 1, scratch);
    else
        solve_bands_of(SVD, n, by_blas, problems, WIDTH > 1 ? count : 1, scratch);
}
