#include "driver/load.h"

void load_whole(shape z, const view *from, group *g, real top, vscalar *a)
{
    if (z.problem == HERMITIAN)
        load_scaled((shape){HERMITIAN, z.n, z.n}, *from, g, top, true, a);
    else if (PARTS == 2 && has_symmetry(z.problem))
        load_scaled((shape){SYMMETRIC, z.n, z.n}, *from, g, top, true, a);
    else
        load_scaled((shape){SVD, z.m, z.n}, *from, g, top, true, a);
}

vmask has_lost_entries(shape z, const view *from, const group *g)
{
    const source matrices = source_of(*from, g);
    vmask lost = v_all_if(false);
    for (ptrdiff_t j = 0; j < z.n; j++)
        for (ptrdiff_t i = 0; i < rows_read(z, j); i++) {
            const vreal size = s_abs_below(gather(&matrices, i, j));
            lost |= (size > 0) & (size < g->unit * REAL_MIN) & (g->unit > 1);
        }
    return lost;
}

void load_vectors(ptrdiff_t rows, ptrdiff_t columns, const view *from, const group *g, vscalar *to)
{
    const source matrices = source_of(*from, g);
    for (ptrdiff_t j = 0; j < columns; j++) {
        clear_padding(rows, to + at(rows, 0, j));
        for (ptrdiff_t i = 0; i < rows; i++)
            to[at(rows, i, j)] = gather(&matrices, i, j);
    }
}
