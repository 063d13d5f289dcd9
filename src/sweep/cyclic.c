#include "sweep/cyclic.h"

SPECIALIZED void sweep_problem(enum problem problem, shape z, manner how, state *const states[],
                               int count)
{
    sweep_inline((shape){problem, z.m, z.n}, (manner){.paper = how.paper, .by_blas = how.by_blas},
                 states, count);
}

void sweep(shape z, manner how, state *const states[], int count)
{
    if (z.problem == HERMITIAN)
        sweep_problem(HERMITIAN, z, how, states, count);
    else if (PARTS == 1 || z.problem == SVD)
        sweep_problem(SVD, z, how, states, count);
    else if (z.problem == TAKAGI)
        sweep_problem(TAKAGI, z, how, states, count);
    else if (z.problem == SYMMETRIC)
        sweep_problem(SYMMETRIC, z, how, states, count);
    else
        sweep_problem(GENERAL, z, how, states, count);
}
