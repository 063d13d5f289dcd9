/* Compiled for real matrices only. */
#include "start/qr.h"

#include "base/product.h"
#include "start/qr_step.h"
#include "sweep/last.h"

/* For one value. A lane that needs more is left to the sweeps. */
enum { MOST_QR_STEPS = 30 };

/* For the last two rows Wilkinson's shift is a value. */
enum { FIRST_FORETOLD = 2 };

SPECIALIZED real top_of(enum problem problem)
{
    return problem == HERMITIAN ? TRIDIAGONAL_TOP : BIDIAGONAL_TOP;
}

SPECIALIZED vscalar *reversal(ptrdiff_t n, vreal *matrix)
{
    vscalar *const x = (vscalar *)matrix;
    if (x)
        clear_column(at(n, 0, n), x);
    for (ptrdiff_t j = 0; x && j < n; j++)
        x[at(n, n - 1 - j, j)] = s_splat(1);
    return x;
}

/* The iteration runs on the transposed band in reverse order. Reflectors leave the large entries of
 * a decaying spectrum at the top, and a shift must be taken from that end, or it is lost in
 * rounding when the step begins. Returns the unit of the copy. */
SPECIALIZED vreal begin_iteration(enum problem problem, ptrdiff_t n, const band_problem *p,
                                  band_iterate *t, arena *memory)
{
    vreal *const e = take_reals(memory, n, 1);
    neighbour_turn *const turns = (neighbour_turn *)take_reals(memory, n, 4);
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
    *t = problem == HERMITIAN
             ? (band_iterate){p->values, e, right, NULL, 0, NULL, turns}
             : (band_iterate){p->values, e, reversal(n, p->left), right, 0, NULL, turns};
    return unit;
}

/* Whether entry (last - 1, last) is above `enough` of its neighbours, and above rounding noise. */
SPECIALIZED vmask is_coupled(enum step_kind kind, band_iterate t, ptrdiff_t last, real enough)
{
    const real noise = BAND_NOISE(top_of(kind == BIDIAGONAL ? SVD : HERMITIAN));
    const vreal size = v_abs(t.d[last - 1]) + v_abs(t.d[last]);
    const vreal limit = v_fma(size, v_splat(enough), v_splat(noise));
    return kind == ROOT_FREE ? t.e[last - 1] > limit * limit : v_abs(t.e[last - 1]) > limit;
}

/* For a row that has had so many steps. A step on vectors first tries the value that is known,
 * unless it is a square too small to have digits. A root-free step takes hardly longer than
 * Wilkinson's shift does, and after one such shift the last entry serves about as well. */
SPECIALIZED vreal shift_for(enum step_kind kind, band_iterate t, ptrdiff_t last, int steps)
{
    if (kind == ROOT_FREE && (steps == 1 || steps == 2))
        return t.d[last];
    if (kind == ROOT_FREE || steps > 0 || last < FIRST_FORETOLD || !t.shifts)
        return wilkinson_shift(kind, t, last);
    const vreal known = t.shifts[last];
    const vmask blurred = known < real_sqrt(EPSILON) * BIDIAGONAL_TOP * BIDIAGONAL_TOP;
    return kind == BIDIAGONAL && v_any(blurred)
               ? v_select(blurred, wilkinson_shift(kind, t, last), known)
               : known;
}

/* Splits off the rows from the last to row `end`. All shifts come before any step, so that their
 * chains overlap. */
SPECIALIZED void iterate(enum step_kind kind, ptrdiff_t n, ptrdiff_t end, real enough,
                         band_iterate bands[], int count)
{
    for (ptrdiff_t last = n - 1; last >= end; last--)
        for (int steps = 0; steps < MOST_QR_STEPS; steps++) {
            qr_step next[MOST_STATES];
            vmask busy = v_all_if(false);
            for (int g = 0; g < count; g++)
                busy |= next[g].active = is_coupled(kind, bands[g], last, enough);
            if (!v_any(busy))
                break;
            for (int g = 0; g < count; g++)
                next[g].shift = shift_for(kind, bands[g], last, steps);
            if (kind == BIDIAGONAL && count == 1) /* then its chase stays in the registers */
                take_bidiagonal_steps(n, bands, last, next, 1);
            else if (kind == BIDIAGONAL)
                take_bidiagonal_steps(n, bands, last, next, count);
            for (int g = 0; kind != BIDIAGONAL && g < count; g++)
                if (v_any(next[g].active))
                    take_tridiagonal_step(kind == ROOT_FREE, n, &bands[g], last, next[g]);
        }
}

/* Takes the entries beside the diagonal as they are, and leaves squares. */
static void iterate_root_free(ptrdiff_t n, ptrdiff_t end, real enough, band_iterate bands[],
                              int count)
{
    for (int g = 0; g < count; g++)
        for (ptrdiff_t i = 0; i < n - 1; i++)
            bands[g].e[i] *= bands[g].e[i];
    iterate(ROOT_FREE, n, end, enough, bands, WIDTH > 1 ? count : 1);
}

/* A step whose shift is a value splits that value off, so the values are found first, on a copy
 * without vectors (Parlett, The Symmetric Eigenvalue Problem, chapter 8). That takes the steps
 * on the vectors from two or three for a value to one. They come in the order of the copy, since a
 * value whose vector is faint in the last row would not split off. The copy of a bidiagonal B is
 * B^T B. */
SPECIALIZED void foretell_values(enum problem problem, ptrdiff_t n, band_iterate bands[], int count,
                                 arena *memory)
{
    const real down = TRIDIAGONAL_TOP / (4 * BIDIAGONAL_TOP * BIDIAGONAL_TOP);
    band_iterate copies[MOST_STATES];
    for (int g = 0; g < count; g++) {
        const vreal *const d = bands[g].d, *const e = bands[g].e;
        vreal *const diagonal = take_reals(memory, n, 1), *const beside = take_reals(memory, n, 1);
        vreal above = v_splat(0);
        for (ptrdiff_t i = 0; i < n; above = e[i++]) {
            diagonal[i] = problem == SVD ? v_fma(d[i], d[i], above * above) * down : d[i];
            beside[i] = problem == SVD ? d[i] * e[i] * down : e[i];
        }
        copies[g] = (band_iterate){.d = diagonal, .e = beside};
        bands[g].shifts = diagonal;
    }
    iterate_root_free(n, FIRST_FORETOLD, real_sqrt(EPSILON), copies, count);
    for (int g = 0; problem == SVD && g < count; g++)
        for (ptrdiff_t i = 0; i < n; i++)
            copies[g].d[i] *= 1 / down;
}

/* The rough limit leaves the pivots slight, if the values are spread about evenly. But a sweep on
 * complex vectors, or by the BLAS, costs more than the steps that spare most of its pivots. */
SPECIALIZED real limit_for(ptrdiff_t n, bool by_blas, const band_problem *p)
{
    return !p->right ? 0
           : by_blas ? 8 * EPSILON
           : p->run  ? real_sqrt(EPSILON) / (real)(4 * n)
                     : 64 * EPSILON;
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
    arena rest = scratch;
    for (int g = 0; g < count; g++)
        units[g] = begin_iteration(problem, n, &problems[g], &bands[g], &rest);

    if (problems->right)
        foretell_values(problem, n, bands, count, &rest);
    if (problem == HERMITIAN && !problems->right)
        iterate_root_free(n, 1, 0, bands, count);
    else
        iterate(problem == SVD ? BIDIAGONAL : TRIDIAGONAL, n, 1, limit_for(n, by_blas, problems),
                bands, count);

    for (int g = 0; g < count; g++) {
        band_problem *const p = &problems[g];
        vreal norm = v_splat(0);
        for (ptrdiff_t i = 0; i < n; i++) {
            p->values[i] *= units[g];
            norm = v_max(norm, v_abs(p->values[i]));
        }
        p->norm = norm;
        if (p->right && p->run)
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
