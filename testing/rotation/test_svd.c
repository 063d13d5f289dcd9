#include "rotation/svd.h"

#include "rotation/parts.h"
#include "rotation/trial.h"

static step by_svd(const pivots *x) { return svd_step(x->a, x->turns, false); }
static step by_svd_of_paper(const pivots *x) { return svd_step(x->a, x->turns, true); }

static void is_svd_rotation(const sample *s, claim c)
{
    diagonalizes(s, c);
    takes_smaller_angle(s, c);
}

static void is_svd_rotation_of_paper(const sample *s, claim c)
{
    diagonalizes(s, c);
    keeps_order_of_moduli(s, c);
}

void test_svd(void)
{
    try_masked_formula(SVD, any_pivot, by_svd, is_svd_rotation);
    try_masked_formula(SVD, any_pivot, by_svd_of_paper, is_svd_rotation_of_paper);
    try_masked_formula(SVD, graded_pivot, by_svd, keeps_small_digits);
    try_masked_formula(SVD, graded_pivot, by_svd_of_paper, keeps_small_digits);
}
