#include "rotation/slight.h"

#include "rotation/parts.h"
#include "rotation/trial.h"

/* The identity where the pivot is not slight. */
static step first_order_step(const pivots *x, real relative)
{
    const vmask slight = x->turns & is_slight(x->problem, x->a, relative);
    const sines turn = slight_sines(x->problem, x->a, slight);
    const vscalar left =
        x->problem == TAKAGI ? turn.right : s_conj(x->problem == SVD ? turn.left : turn.right);
    return (step){rotation_block(v_splat(1), turn.right), rotation_block(v_splat(1), left),
                  block_select(slight, diagonal_block(x->a.pp, x->a.qq), x->a)};
}

static step by_slight(const pivots *x) { return first_order_step(x, 0); }
static step by_slight_relative(const pivots *x) { return first_order_step(x, EPSILON); }

static void takes_minute_pivots(const sample *s, claim c)
{
    const long double gap = fabsl(cabsl(s->a.pp) - cabsl(s->a.qq));
    const bool is_minute = cabsl(s->a.pq) + cabsl(s->a.qp) < real_sqrt(EPSILON) / 32 * gap;
    const bool has_gap = gap > 8 * EPSILON * cabsl(s->a.pp);
    (is_minute && has_gap ? diagonalizes : is_transformation)(s, c);
}

void test_slight(void)
{
    for (enum problem problem = HERMITIAN; problem <= SVD; problem++) {
        try_masked_formula(problem, any_pivot, by_slight, takes_minute_pivots);
        try_masked_formula(problem, graded_pivot, by_slight_relative, keeps_small_digits);
    }
}
