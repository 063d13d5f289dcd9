#include "driver/load.h"

void load_whole(shape z, const view *from, group *g, real top, vscalar *a)
{
    if (z.problem == HERMITIAN)
        load_scaled((shape){HERMITIAN, z.n, z.n}, PARTS, *from, g, top, true, a);
    else if (PARTS == 2 && has_symmetry(z.problem))
        load_scaled((shape){SYMMETRIC, z.n, z.n}, PARTS, *from, g, top, true, a);
    else
        load_scaled((shape){SVD, z.m, z.n}, PARTS, *from, g, top, true, a);
}

void load_vectors(ptrdiff_t rows, ptrdiff_t columns, const view *from, const group *g, vscalar *to)
{
    const source matrices = source_of(*from, g);
    for (ptrdiff_t j = 0; j < columns; j++) {
        clear_padding(rows, to + at(rows, 0, j));
        for (ptrdiff_t i = 0; i < rows; i++)
            to[at(rows, i, j)] = gather(PARTS, &matrices, i, j);
    }
}
