/* The solver: load and scale, sweep, sort and store. It is compiled for each instruction set, with
 * one matrix in each lane, and once at width 1 for a single matrix of any size. */
#include "driver/general.h"
#include "driver/symmetric.h"
#include "driver/unitary.h"
#include "start/real_form.h"

#ifdef ISA_IS_SCALAR
#include "driver/single.h"
#else
#include "driver/batch.h"
#endif

solver KERNEL_NAME(solve);

/* A small matrix has too few pivots to fill the pipeline, so several groups are swept together. */
SPECIALIZED int groups_for(shape z, int64_t count)
{
    const int most = sizeof(vreal) > 32 ? MOST_GROUPS / 2 : MOST_GROUPS; /* to fit the cache */
    const int wanted = WIDTH == 1 || z.n > 8 ? 1 : z.n > 4 ? most / 2 : most;
    return count < (int64_t)wanted * WIDTH ? (int)(count + WIDTH - 1) / WIDTH : wanted;
}

SPECIALIZED void lay_out_state(shape z, bool right, bool left, size_t size, state *s, arena *memory)
{
    const ptrdiff_t square = at(z.n, 0, z.n);
    s->a = arena_take(memory, square, size);
    s->right = right ? arena_take(memory, square, size) : NULL;
    s->left = left ? arena_take(memory, square, size) : NULL;
    s->d = arena_take(memory, z.n, sizeof(vscalar));
}

SPECIALIZED void lay_out_basis(shape z, basis *b, arena *memory)
{
    b->vectors = arena_take(memory, at(z.n, 0, z.n), sizeof(vscalar));
    b->weights = arena_take(memory, z.n, sizeof(vreal));
    b->phases = arena_take(memory, z.n, sizeof(vscalar));
}

/* `guessed`: the sweeps may start from a guess at the vectors, and then need both sets. */
SPECIALIZED void lay_out(shape z, const task *t, bool guessed, group *g, arena *memory)
{
    const ptrdiff_t square = at(z.n, 0, z.n);
    const size_t size = sizeof(vscalar);
    const bool checked = guessed || !is_unitary(z.problem);
    const bool right = checked || t->right.base;
    const bool left = !is_mirrored(z.problem) && (checked || t->left.base);
    lay_out_state(z, right, left, size, &g->state, memory);
    if (checked) {
        g->original = arena_take(memory, square, size);
        for (int k = 0; k < (guessed ? 5 : 3); k++)
            g->spare[k] = arena_take(memory, square, size);
    }
    if (z.problem == SVD) {
        g->qr.factor = arena_take(memory, at(z.m, 0, z.n), size);
        g->qr.column = arena_take(memory, z.m, size);
        g->qr.weights = arena_take(memory, z.n, sizeof(vreal));
        g->qr.swaps = arena_take(memory, z.n * WIDTH, sizeof(ptrdiff_t));
    }
    if (may_make_real(z, t)) {
        real_form *const f = &g->real_form;
        lay_out_state(z, right, left, WIDTH > 1 ? sizeof(vreal) : size, &f->state, memory);
        lay_out_basis(z, &f->left, memory);
        lay_out_basis(z, &f->right, memory);
    }
    if (!is_unitary(z.problem))
        g->fallback = arena_take(memory, fallback_reals(z.n), sizeof(real));
    g->sizes = arena_take(memory, z.m, sizeof(vreal));
    g->places = arena_take(memory, z.n, sizeof(vreal));
}

SPECIALIZED void prepare(shape z, const task *t, group *g)
{
    if (z.problem == GENERAL)
        prepare_general(z, t, g);
    else if (z.problem == SYMMETRIC)
        prepare_symmetric(z, t, g);
    else
        prepare_unitary(z, t, g);
}

SPECIALIZED int finish(shape z, const task *t, group *g)
{
    if (z.problem == GENERAL)
        finish_general(z, t, g);
    else if (z.problem == SYMMETRIC)
        finish_symmetric(z, t, g);
    else
        finish_unitary(z, t, g);
    return store_reports(t, g);
}

SPECIALIZED int64_t solve_shape(shape z, const task *t, span which, arena *memory)
{
    group groups[MOST_GROUPS];
    const int most = groups_for(z, which.count);
#ifdef ISA_IS_SCALAR
    lay_out(z, t, t->start_right.base || may_refine(z, t), groups, memory);
    const size_t bytes = single_workspace(z, t);
    const arena scratch = {arena_take(memory, 1, bytes), bytes, 0};
#else
    for (int k = 0; k < most; k++)
        lay_out(z, t, t->start_right.base, &groups[k], memory);
#endif
    if (memory->used > memory->capacity)
        return 0;

    int64_t failures = 0;
    for (int64_t first = which.first, end = first + which.count; first < end;) {
        int filled = 0;
        for (; filled < most && first < end; filled++, first += WIDTH) {
            groups[filled].first = first;
            groups[filled].count = end - first < WIDTH ? (int)(end - first) : WIDTH;
            prepare(z, t, &groups[filled]);
        }
#ifdef ISA_IS_SCALAR
        sweep_single(z, t, groups, scratch);
#else
        sweep_groups(z, t, groups, filled);
#endif
        for (int k = 0; k < filled; k++)
            failures += finish(z, t, &groups[k]);
        for (int k = 0; z.problem == SYMMETRIC && failures > 0 && k < filled; k++)
            failures -= retry_symmetric(KERNEL_NAME(solve), t, &groups[k], memory);
    }
    return failures;
}

/* The smallest sizes are constants, so that their loops unroll. */
SPECIALIZED int64_t solve_problem(enum problem problem, const task *t, span which, arena *memory)
{
    const ptrdiff_t n = t->n, m = problem == SVD ? t->m : n;
    switch (UNROLLS_SMALL_SIZES && m == n && (is_unitary(problem) || n == 2) ? n : 0) {
        /* clang-format off */
    case 2:  return solve_shape((shape){problem, 2, 2, true}, t, which, memory);
    case 3:  return solve_shape((shape){problem, 3, 3, true}, t, which, memory);
    case 4:  return solve_shape((shape){problem, 4, 4, true}, t, which, memory);
    default: return solve_shape((shape){problem, n, m, false}, t, which, memory);
        /* clang-format on */
    }
}

/* clang-format off */
static int64_t solve_hermitian(const task *t, span which, arena *memory) { return solve_problem(HERMITIAN, t, which, memory); }
static int64_t solve_takagi(const task *t, span which, arena *memory)    { return solve_problem(TAKAGI, t, which, memory); }
static int64_t solve_svd(const task *t, span which, arena *memory)       { return solve_problem(SVD, t, which, memory); }
static int64_t solve_symmetric(const task *t, span which, arena *memory) { return solve_problem(SYMMETRIC, t, which, memory); }
static int64_t solve_general(const task *t, span which, arena *memory)   { return solve_problem(GENERAL, t, which, memory); }
/* clang-format on */

int64_t KERNEL_NAME(solve)(const task *t, span which, arena *memory)
{
    static solver *const solvers[] = {solve_hermitian, solve_takagi, solve_svd, solve_symmetric,
                                      solve_general};
    return solvers[t->problem](t, which, memory);
}
