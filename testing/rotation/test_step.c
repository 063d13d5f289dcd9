#include "rotation/step.h"

#include "rotation/parts.h"
#include "rotation/trial.h"

/* With the transformations that the sweeps rebuild from what they keep. */
static step by_kept_step(const pivots *x)
{
    const verdict v = {x->turns, v_all_if(false)};
    const step s = is_unitary(x->problem) ? unitary_step(x->problem, x->a, v, false)
                                          : non_normal_step(x->problem, x->a, v, &x->outer);
    step kept = {0};
    keep_step(x->problem, s, &kept);
    return (step){kept_right(x->problem, &kept), kept_left(x->problem, &kept), s.result};
}

void test_step(void)
{
    for (enum problem problem = HERMITIAN; problem <= GENERAL; problem++)
        try_masked_formula(problem, any_pivot, by_kept_step,
                           is_unitary(problem) ? diagonalizes : is_transformation);
}
