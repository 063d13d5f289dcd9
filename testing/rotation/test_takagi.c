#include "rotation/takagi.h"

#include "rotation/parts.h"
#include "rotation/trial.h"

static step by_takagi(const pivots *x) { return takagi_step(x->a, x->turns, false); }
static step by_takagi_of_paper(const pivots *x) { return takagi_step(x->a, x->turns, true); }

/* |a_pp| = |a_qq|, and the sum that fixes the phase nearly cancels. */
static sample cancelling_tie(enum problem problem)
{
    sample s = dense_pivot(problem);
    s.a.qq = conjl(s.a.pp);
    s.a.pq = s.a.qp = creall(s.a.pq) / 1024 + I * cimagl(s.a.pq);
    return s;
}

static void is_takagi_rotation(const sample *s, claim c)
{
    diagonalizes(s, c);
    takes_smaller_angle(s, c);
}

static void is_takagi_rotation_of_paper(const sample *s, claim c)
{
    is_takagi_rotation(s, c);
    keeps_order_of_moduli(s, c);
}

void test_takagi(void)
{
    try_masked_formula(TAKAGI, any_pivot, by_takagi, is_takagi_rotation);
    try_masked_formula(TAKAGI, any_pivot, by_takagi_of_paper, is_takagi_rotation_of_paper);
    try_masked_formula(TAKAGI, cancelling_tie, by_takagi_of_paper, is_takagi_rotation_of_paper);
    try_masked_formula(TAKAGI, graded_pivot, by_takagi, keeps_small_digits);
    try_masked_formula(TAKAGI, graded_pivot, by_takagi_of_paper, keeps_small_digits);
}
