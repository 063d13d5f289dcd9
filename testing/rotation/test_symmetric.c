#include "rotation/symmetric.h"

#include "rotation/parts.h"
#include "rotation/trial.h"

static step by_symmetric(const pivots *x)
{
    return symmetric_step(x->a, splitting_of(x->a), &x->outer);
}

void test_symmetric(void)
{
    try_formula(SYMMETRIC, any_pivot, by_symmetric, reduces_norm);
    try_formula(SYMMETRIC, dense_pivot, by_symmetric, reduces_norm);
    try_formula(SYMMETRIC, normal_pivot, by_symmetric, nearly_diagonalizes);
}
