#include "sweep/factored.h"

#include "base/product.h"
#include "sweep/update.h"

void apply_pivots(shape z, pivot_blocks b, ptrdiff_t columns, const vscalar *x, vscalar *y)
{
    const ptrdiff_t n = z.n, end = at(n, 0, columns), ld = leading(n);
    for (ptrdiff_t j = 0; j < end; j += ld)
        for (ptrdiff_t k = 0; k < n; k += CHUNK)
            k_store(y + j + k, k_times(k_load(b.diagonal + k), k_load(x + j + k)));
    for (ptrdiff_t k = 0; k < n - 1; k++) {
        const vscalar below = b.below[k], above = mirror(z.problem, below);
        for (ptrdiff_t j = k; v_any(s_abs_above(below) > 0) && j < end; j += ld) {
            y[j] = s_fma(above, x[j + 1], y[j]);
            y[j + 1] = s_fma(below, x[j], y[j + 1]);
        }
    }
}

void multiply_out(shape z, const factored *f, vscalar *product, arena scratch)
{
    vscalar *const weighted = take_matrix(&scratch, z.n, z.n);
    apply_pivots(z, f->middle, z.n, f->sides[RIGHT], weighted);
    multiply_transposed(from_left(z.problem) | (has_symmetry(z.problem) ? UPPER_ONLY : 0), z.n, z.n,
                        z.n, f->sides[side_count(z) - 1], weighted, product);
}

/* The pivot as it is now, after the steps that came before it in this sweep. */
static block multiply_block(shape z, const factored *f, ptrdiff_t p, ptrdiff_t q, arena scratch)
{
    const ptrdiff_t n = z.n;
    vscalar *const columns = take_matrix(&scratch, n, 4), *const product =
                                                              take_matrix(&scratch, 2, 2);
    for (int k = 0; k < 2; k++) {
        copy_column(n, f->sides[side_count(z) - 1] + at(n, 0, k ? q : p), columns + at(n, 0, k));
        apply_pivots(z, f->middle, 1, f->sides[RIGHT] + at(n, 0, k ? q : p),
                     columns + at(n, 0, 2 + k));
    }
    multiply_transposed(from_left(z.problem), 2, n, 2, columns, columns + at(n, 0, 2), product);
    const vscalar pq = product[at(2, 0, 1)];
    return (block){product[0], pq, z.problem == SVD ? product[1] : mirror(z.problem, pq),
                   product[at(2, 1, 1)]};
}

static void turn_factors(shape z, manner how, vmask where, const factored *f, const state *s,
                         ptrdiff_t p, ptrdiff_t q, arena scratch)
{
    const block a = multiply_block(z, f, p, q, scratch);
    const verdict v = {where & is_open(z.problem, a, &s->run.limits), v_all_if(false)};
    const step t = unitary_step(z.problem, a, v, false);
    for (int side = 0; v_any(v.turns) && side < side_count(z); side++) {
        const block turn = side == LEFT ? conjugate_block(t.left) : t.right;
        turn_columns(SVD, how, turn, z.n, f->sides[side], p, q);
        if (vectors_of(s, side))
            turn_columns(SVD, how, turn, rows_of(z, side), vectors_of(s, side), p, q);
    }
}

/* The product at the start of a sweep tells which pivots to visit. */
void sweep_factored(shape z, bool by_blas, const factored *f, state *s, arena scratch)
{
    begin_progress(&s->run, v_splat(1 / (real)(2 * z.n)), v_splat(0), MOST_REFINING_SWEEPS);
    for (;;) {
        multiply_out(z, f, s->a, scratch);
        split_diagonal(z, s);
        if (!begin_sweep(&s->run, survey(z, s)))
            return;
        for (ptrdiff_t p = 0; p < z.n; p++)
            for (ptrdiff_t q = p + 1; q < z.n; q++) {
                const vmask open = is_open(z.problem, read_block(z, s, p, q), &s->run.limits);
                if (v_any(open))
                    turn_factors(z, (manner){.by_blas = by_blas}, open, f, s, p, q, scratch);
            }
    }
}
