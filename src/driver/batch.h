/* How the groups of a batch are swept. */
#ifndef JACPACK_DRIVER_BATCH_H
#define JACPACK_DRIVER_BATCH_H

#include "start/real_form.h"
#include "sweep/lanes.h"

/* Where matrices are made real, a group with some graded ones among them goes through the engine
 * twice. */
SPECIALIZED void sweep_groups(shape z, const task *t, group *groups, int count)
{
    const bool made_real = may_make_real(z, t);
    state *states[MOST_GROUPS], *real_states[MOST_GROUPS];
    group *real_groups[MOST_GROUPS];
    int as_given = 0, reduced = 0;
    for (int k = 0; k < count; k++) {
        const bool all_graded = !v_any(v_not(groups[k].graded));
        if (made_real && !all_graded) {
            make_real(z, &groups[k]);
            real_states[reduced] = &groups[k].real_form.state;
            real_groups[reduced++] = &groups[k];
        }
        if (!made_real || v_any(groups[k].graded))
            states[as_given++] = &groups[k].state;
    }
    lanes_engine(z, states, as_given);
    if (made_real) {
        lanes_engine(real_shape(z), real_states, reduced);
        for (int k = 0; k < reduced; k++)
            make_complex(z, real_groups[k]);
    }
}

#endif
