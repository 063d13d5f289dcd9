#include "sweep/cyclic.h"

SPECIALIZED void sweep_problem(enum problem problem, shape z, manner how, state *const states[],
                               int count)
{
    sweep_inline((shape){problem, z.m, z.n}, (manner){how.paper, how.by_blas, false}, states,
                 count);
}

void sweep(shape z, manner how, state *const states[], int count)
{
    switch (z.problem) {
    case HERMITIAN: sweep_problem(HERMITIAN, z, how, states, count); break;
    case TAKAGI: sweep_problem(TAKAGI, z, how, states, count); break;
    case SVD: sweep_problem(SVD, z, how, states, count); break;
    case SYMMETRIC: sweep_problem(SYMMETRIC, z, how, states, count); break;
    case GENERAL: sweep_problem(GENERAL, z, how, states, count); break;
    }
}
