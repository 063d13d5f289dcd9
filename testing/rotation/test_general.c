#include "rotation/general.h"

#include "rotation/parts.h"
#include "rotation/trial.h"

static step by_general(const pivots *x)
{
    return general_step(x->a, splitting_of(x->a), &x->outer);
}

void test_general(void)
{
    try_formula(GENERAL, any_pivot, by_general, reduces_norm);
    try_formula(GENERAL, dense_pivot, by_general, reduces_norm);
    try_formula(GENERAL, normal_pivot, by_general, nearly_diagonalizes);
}
