/* Values alone, from a band and without sweeps: see refine/certify.h. */
#include "driver/load.h"
#include "driver/unitary.h"
#include "sweep/cyclic.h"

static vmask refine_lone(shape z, const task *t, unitary_job *job, vmask where,
                         const reduction *form, const band_problem *p, arena scratch)
{
    vscalar *const a = take_matrix(&scratch, z.m, z.n);
    load_matrix(t, job, a, scratch);
    return refine_lone_values(z, &t->plan.goal, where, a, form, p, scratch);
}

static void take_values(ptrdiff_t n, const vreal *values, state *s)
{
    for (ptrdiff_t j = 0; j < n; j++)
        s->d[j] = s_real(values[j]);
}

void solve_for_values(const task *t, unitary_job jobs[], int count, arena scratch)
{
    const shape z = values_shape(t->shape);
    reduction forms[MOST_STATES];
    band_problem bands[MOST_STATES];
    for (int g = 0; g < count; g++) {
        load_matrix(t, &jobs[g], jobs[g].matrix, scratch);
        begin_normwise(t, &jobs[g]);
        jobs[g].group.method = v_splat(JACPACK_METHOD_STURM);
        reduce_to_band(z, jobs[g].matrix, &forms[g], &scratch);
        bands[g].band = forms[g].band;
        bands[g].values = take_reals(&scratch, z.n, 1);
        bands[g].right = bands[g].left = NULL;
        bands[g].run = NULL;
    }
    solve_bands(z.problem, z.n, false, bands, count, scratch);
    for (int g = 0; g < count; g++) {
        state *const s = &jobs[g].state;
        const vmask right = certify_values(z, &t->plan.goal, &bands[g], scratch);
        take_values(z.n, bands[g].values, s);
        vmask small = right & has_small_values(z.n, &t->plan.goal, s->d);
        if (v_any(small)) {
            small &= v_not(refine_lone(z, t, &jobs[g], small, &forms[g], &bands[g], scratch));
            take_values(z.n, bands[g].values, s);
        }
        jobs[g].doubtful = v_not(right) | small;
    }
}
