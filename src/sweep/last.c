#include "sweep/last.h"

#include "rotation/slight.h"
#include "sweep/update.h"

/* The lanes with a pivot that is not negligible, and those with one that is not slight either. */
typedef struct {
    vmask any, large;
} open_pivots;

SPECIALIZED open_pivots classify(shape z, const state *s, real relative, block a)
{
    const vmask slight = is_slight(z.problem, a, relative); /* first, or GCC 12 crashes for SSE2 */
    const vmask open = is_open(z.problem, a, &s->run.limits);
    return (open_pivots){open, open & v_not(slight)};
}

SPECIALIZED open_pivots find_open_pivots(shape z, const state *s, real relative)
{
    open_pivots found = {v_all_if(false), v_all_if(false)};
    for (ptrdiff_t q = 1; q < z.n && v_any(v_not(found.large)); q++)
        for (ptrdiff_t p = 0; p < q; p++) {
            const open_pivots here = classify(z, s, relative, read_block(z, s, p, q));
            found = (open_pivots){found.any | here.any, found.large | here.large};
        }
    return found;
}

SPECIALIZED void sweep_large_pivots(shape z, manner how, real relative, const state *s)
{
    for (ptrdiff_t p = 0; p < z.n; p++)
        for (ptrdiff_t q = p + 1; q < z.n; q++) {
            const vmask large = classify(z, s, relative, read_block(z, s, p, q)).large;
            step kept = {0};
            if (v_any(large) && find_step(z, how, s, p, q, (verdict){large, v_not(large)}, &kept))
                apply_step(z, how, s, p, q, &kept);
        }
}

SPECIALIZED void sweep_slight_pivots(shape z, manner how, const state *s, vmask where)
{
    const state own = *s; /* a copy that no store can alias */
    const vreal one = v_splat(1);
    for (ptrdiff_t q = 1; q < z.n; q++)
        for (ptrdiff_t p = 0; p < q; p++) {
            const block a = read_block(z, &own, p, q);
            const vmask turns = v_known(where) & is_open(z.problem, a, &own.run.limits);
            if (!v_any(turns))
                continue;
            const sines turn = slight_sines(z.problem, a, v_known(turns));
            if (own.right)
                turn_columns(z.problem, how, rotation_block(one, turn.right), z.n, own.right, p, q);
            if (z.problem == SVD && own.left)
                turn_columns(z.problem, how, rotation_block(one, turn.left), z.m, own.left, p, q);
        }
}

SPECIALIZED void sweep_last_of(shape z, bool by_blas, real relative, state *s)
{
    const manner how = {.by_blas = by_blas};
    progress *const run = &s->run;
    open_pivots open;
    for (;;) {
        open = find_open_pivots(z, s, relative);
        if (!begin_sweep(run, open.large))
            break;
        if (run->begun == 1 && has_symmetry(z.problem) && !is_triangular(z))
            fill_lower_triangle(z, s->a);
        sweep_large_pivots(z, how, relative, s);
    }
    const vmask slight = open.any & v_not(open.large) & (run->sweeps < (real)run->most);
    run->unsettled = open.any & v_not(slight);
    run->sweeps += v_count(slight);
    if (v_any(slight) && (s->right || s->left))
        sweep_slight_pivots(z, how, s, slight);
}

void sweep_last(shape z, bool by_blas, real relative, state *s)
{
    if (z.problem == HERMITIAN)
        sweep_last_of((shape){HERMITIAN, z.n, z.n}, by_blas, relative, s);
    else if (PARTS == 2 && z.problem == TAKAGI)
        sweep_last_of((shape){TAKAGI, z.n, z.n}, by_blas, relative, s);
    else
        sweep_last_of((shape){SVD, z.m, z.n}, by_blas, relative, s);
}
