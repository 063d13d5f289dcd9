/* Jacobi's method for several Hermitian matrices at once: row-cyclic sweeps, until no rotation is
 * worth taking. Matrices that do not commute keep something off their diagonals. */
#ifndef JACPACK_SWEEP_JOINT_H
#define JACPACK_SWEEP_JOINT_H

#include "rotation/joint.h"
#include "sweep/update.h"

/* Z^H A_i Z for each member i, as in a state. All members have norms of about the same size. */
typedef struct {
    ptrdiff_t members;
    vscalar *a, *d;      /* of one member after the other */
    vscalar *vectors;    /* Z */
    vreal *off_diagonal; /* for each member, the sum of the squares above its diagonal */
    vreal sweeps;
    vmask unsettled; /* the sweeps were still gaining when they reached their limit */
} family;

SPECIALIZED size_t family_bytes(ptrdiff_t n, ptrdiff_t members)
{
    return matrix_bytes(n, n * members) + matrix_bytes(n, members) + reals_bytes(members, 1);
}

SPECIALIZED void lay_out_family(ptrdiff_t n, ptrdiff_t members, family *f, arena *memory)
{
    f->members = members;
    f->a = take_matrix(memory, n, n * members);
    f->d = take_matrix(memory, n, members);
    f->off_diagonal = take_reals(memory, members, 1);
}

/* The first member carries the vectors. Its progress is not set. */
SPECIALIZED void select_member(ptrdiff_t n, const family *f, ptrdiff_t i, state *s)
{
    s->a = f->a + at(n, 0, i * n);
    s->d = f->d + at(n, 0, i);
    s->right = i == 0 ? f->vectors : NULL;
    s->left = NULL;
}

SPECIALIZED size_t joint_sweep_bytes(ptrdiff_t members)
{
    return array_bytes(members, sizeof(block));
}

/* Sets `off_diagonal`, and returns its sum. */
SPECIALIZED vreal measure_family(ptrdiff_t n, ptrdiff_t members, const family *f)
{
    vreal total = v_splat(0);
    for (ptrdiff_t i = 0; i < members; i++) {
        vreal sum = v_splat(0);
        for (ptrdiff_t q = 1; q < n; q++)
            for (ptrdiff_t p = 0; p < q; p++)
                sum += s_norm(f->a[at(n, p, i * n + q)]);
        total += f->off_diagonal[i] = sum;
    }
    return total;
}

/* The update takes the block for zero, so the block is written after it. */
SPECIALIZED void turn_family(shape z, manner how, const family *f, ptrdiff_t p, ptrdiff_t q,
                             const block *blocks, block rotation)
{
    const step kept = {.right = rotation};
    for (ptrdiff_t i = 0; i < f->members; i++) {
        state s;
        select_member(z.n, f, i, &s);
        write_block(z, &s, p, q, diagonal_block(blocks[i].pp, blocks[i].qq));
        apply_step(z, how, &s, p, q, &kept);
        write_block(z, &s, p, q, blocks[i]);
    }
}

/* Returns what it has taken from the sum of the squares above the diagonals. */
SPECIALIZED vreal sweep_family_once(shape z, ptrdiff_t members, manner how, const family *f,
                                    vmask where, vreal floor, block *blocks)
{
    vreal gained = v_splat(0);
    for (ptrdiff_t p = 0; p < z.n; p++)
        for (ptrdiff_t q = p + 1; q < z.n; q++) {
            vreal size = v_splat(0);
            for (ptrdiff_t i = 0; i < members; i++)
                size += s_norm(f->a[at(z.n, p, i * z.n + q)]);
            if (!v_any(where & (size > floor)))
                continue;
            for (ptrdiff_t i = 0; i < members; i++) {
                state s;
                select_member(z.n, f, i, &s);
                blocks[i] = read_block(z, &s, p, q);
            }
            block rotation;
            const vreal gain =
                joint_step(members, blocks, where & (size > floor), floor / 2, &rotation);
            if (v_any(gain > 0))
                turn_family(z, how, f, p, q, blocks, rotation);
            gained += gain;
        }
    return gained;
}

/* Pivots up to `noise` are negligible. A sweep that gains less than a tenth of what it leaves is
 * the last, so no input makes the sweeps run on. So is one that leaves only noise on average. */
SPECIALIZED void sweep_family(ptrdiff_t n, ptrdiff_t members, bool by_blas, family *f, real noise,
                              int most_sweeps, arena scratch)
{
    block *const blocks = arena_take(&scratch, joint_sweep_bytes(members));
    const shape z = {HERMITIAN, n, n};
    const vreal floor = v_splat(noise * noise);
    vmask open = measure_family(n, members, f) > floor;
    f->sweeps = v_splat(0);
    for (int sweep = 0; v_any(open) && sweep < most_sweeps; sweep++) {
        const vreal gained =
            sweep_family_once(z, members, (manner){.by_blas = by_blas}, f, open, floor, blocks);
        open = gained > 0;
        f->sweeps += v_count(open);
        if (v_any(open)) {
            const vreal left = measure_family(n, members, f);
            open &= (10 * gained > left) & (4 * left > floor * (real)(n * n));
        }
    }
    f->unsettled = open;
}

#endif
