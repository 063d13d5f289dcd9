/* The engine for one matrix, laid across the lanes: all steps of a round are found by the same
 * vector operations, and applied in one pass. sweep/ring.h has the layout. */
#include "sweep/tile.h"

#include "base/matrix.h"
#include "sweep/progress.h"
#include "sweep/ring.h"

#include <string.h>

/* The steps of one run of seats. */
typedef struct {
    block pivots;          /* before the steps, then after */
    step kept;             /* by keep_step() */
    block rows;            /* L^T, and the trade of seats */
    unsigned turns, waits; /* bitmaps */
} run_of_pivots;

typedef struct {
    ptrdiff_t n;
    ring seats;
    real *a, *d;           /* 2 * pairs columns with a zero diagonal; the diagonal as a column */
    vscalar *right, *left; /* columns of vectors_for(n) vectors, or NULL */
    run_of_pivots *runs;
    progress run;
} tile;

SPECIALIZED real *column_at(const tile *t, ring r, enum side side, ptrdiff_t seat)
{
    return t->a + seated(r, side)[seat] * column_length(r);
}

SPECIALIZED enum side opposite(enum side side) { return side == UPPER ? LOWER : UPPER; }

SPECIALIZED vmask is_seat(ptrdiff_t run, ptrdiff_t seat)
{
    vreal lanes = v_splat(0);
    for (int lane = 0; lane < WIDTH; lane++)
        v_set(&lanes, lane, (real)lane);
    return lanes == (real)(seat - run * WIDTH);
}

/* The largest open_size() of the matrix, by these thresholds. */
SPECIALIZED vreal survey_tile(enum problem problem, const tile *t, ring r, const thresholds *limits)
{
    vreal largest = v_splat(0);
    for (ptrdiff_t j = 0; j < 2 * r.pairs; j++) {
        real parts[2];
        get_seat(r, t->d, j % 2, j / 2, parts);
        const vreal q = diagonal_size(problem, (vscalar){v_splat(parts[0]), v_splat(parts[1])});
        const real *const column = column_at(t, r, j % 2, j / 2);
        for (ptrdiff_t i = 0; i < 2 * r.runs; i++) {
            const vreal p = diagonal_size(problem, load_run(r, t->d, i % 2, i / 2));
            const vreal size = s_norm(load_run(r, column, i % 2, i / 2));
            largest = v_max(largest, v_keep(size > negligible_size(limits, p, q), size));
        }
    }
    vreal overall = largest;
    for (int lane = 0; lane < WIDTH; lane++)
        overall = v_max(overall, v_splat(v_lane(largest, lane)));
    return overall;
}

/* Takes the entries in the rows of this side out of the pivots' blocks. */
SPECIALIZED vscalar take_pivots(const tile *t, ring r, enum side side, ptrdiff_t run)
{
    const real zero[2] = {0, 0};
    vscalar pivots = s_splat(0);
#pragma GCC unroll 16
    for (int lane = 0; lane < WIDTH; lane++) {
        const ptrdiff_t seat = run * WIDTH + lane;
        real *const column = column_at(t, r, opposite(side), seat);
        real parts[2];
        get_seat(r, column, side, seat, parts);
        set_seat(r, column, side, seat, zero);
        s_set(&pivots, lane, parts);
    }
    return pivots;
}

/* Puts back what the step leaves of the pivot at a seat, once the rows have moved on. */
SPECIALIZED void return_pivot(const tile *t, ring r, ptrdiff_t run, int lane, ptrdiff_t trading)
{
    const ptrdiff_t seat = run * WIDTH + lane, earlier = (seat ? seat : r.pairs) - 1;
    real *const x = column_at(t, r, UPPER, seat), *const y = column_at(t, r, LOWER, seat);
    real pq[2], qp[2];
    s_get(&t->runs[run].pivots.pq, lane, pq);
    s_get(&t->runs[run].pivots.qp, lane, qp);
    if (seat == trading) {
        set_seat(r, y, LOWER, earlier, pq);
        set_seat(r, x, UPPER, seat, qp);
    } else {
        set_seat(r, y, UPPER, seat, pq);
        set_seat(r, x, LOWER, earlier, qp);
    }
}

SPECIALIZED real sum_of_lanes(vreal v)
{
    real sum = 0;
    for (int lane = 0; lane < WIDTH; lane++)
        sum += v_lane(v, lane);
    return sum;
}

/* With the pivots taken out, whole rows and columns are the surroundings. */
SPECIALIZED surroundings surroundings_of_run(enum problem problem, const tile *t, ring r,
                                             ptrdiff_t run)
{
    gram rows = empty_gram();
    for (ptrdiff_t j = 0; j < t->n; j++) {
        const real *const column = t->a + j * column_length(r);
        gram_add(&rows, load_run(r, column, UPPER, run), load_run(r, column, LOWER, run));
    }
    if (is_mirrored(problem))
        return (surroundings){rows, rows};

    gram columns = empty_gram();
    for (ptrdiff_t seat = run * WIDTH; seat < (run + 1) * WIDTH && seat < r.pairs; seat++) {
        const real *const x = column_at(t, r, UPPER, seat), *const y = column_at(t, r, LOWER, seat);
        gram sums = empty_gram();
        for (ptrdiff_t i = 0; i < r.runs; i++) {
            gram_add(&sums, load_run(r, x, UPPER, i), load_run(r, y, UPPER, i));
            gram_add(&sums, load_run(r, x, LOWER, i), load_run(r, y, LOWER, i));
        }
        const vmask here = is_seat(run, seat);
        columns.pp += v_keep(here, v_splat(sum_of_lanes(sums.pp)));
        columns.qq += v_keep(here, v_splat(sum_of_lanes(sums.qq)));
        columns.pq.re += v_keep(here, v_splat(sum_of_lanes(sums.pq.re)));
        columns.pq.im += v_keep(here, v_splat(sum_of_lanes(sums.pq.im)));
    }
    return (surroundings){rows, columns};
}

/* Finds the steps of a round, and moves the diagonal on. */
SPECIALIZED void plan_round(enum problem problem, const tile *t, ring r, ptrdiff_t trading)
{
    for (ptrdiff_t run = 0; run < r.runs; run++) {
        const vscalar pq = take_pivots(t, r, UPPER, run), qp = take_pivots(t, r, LOWER, run);
        t->runs[run].pivots =
            (block){load_run(r, t->d, UPPER, run), pq,
                    is_mirrored(problem) ? mirror(problem, pq) : qp, load_run(r, t->d, LOWER, run)};
    }
    for (ptrdiff_t run = 0; run < r.runs; run++) {
        run_of_pivots *const here = &t->runs[run];
        const block a = here->pivots;
        const vmask trades = is_seat(run, trading);
        verdict v = judge(problem, a, &t->run.limits);
        v = (verdict){v.turns & v_not(trades), v.waits | trades};
        surroundings outer;
        const bool surrounded = needs_surroundings(problem, a, v);
        if (surrounded)
            outer = surroundings_of_run(problem, t, r, run);
        const step s = plan_step(problem, a, v, surrounded ? &outer : NULL);

        const block exchange = {s_splat(0), s_splat(1), s_splat(1), s_splat(0)};
        here->turns = v_bitmap(v.turns);
        here->waits = v_bitmap(v.waits);
        here->pivots.pq = s.result.pq;
        here->pivots.qp = s.result.qp;
        keep_step(problem, s, &here->kept);
        here->rows = block_select(trades, exchange, s.left);
        store_advanced(r, t->d, run, s_select(trades, s.result.qq, s.result.pp),
                       s_select(trades, s.result.pp, s.result.qq));
    }
    close_ring(r, t->d);
}

SPECIALIZED block spread_block(const block *b, int lane)
{
    return (block){s_spread(&b->pp, lane), s_spread(&b->pq, lane), s_spread(&b->qp, lane),
                   s_spread(&b->qq, lane)};
}

SPECIALIZED step spread_step(const step *kept, int lane)
{
    return (step){.right = spread_block(&kept->right, lane),
                  .left = spread_block(&kept->left, lane)};
}

/* The two columns of a seat get their own step, and the steps of all rows. */
SPECIALIZED void apply_to_columns(enum problem problem, const tile *t, ring r, ptrdiff_t seat,
                                  block right)
{
    real *const x = column_at(t, r, UPPER, seat), *const y = column_at(t, r, LOWER, seat);
    for (ptrdiff_t run = 0; run < r.runs; run++) {
        const block *const rows = &t->runs[run].rows;
        block b = {load_run(r, x, UPPER, run), load_run(r, y, UPPER, run),
                   load_run(r, x, LOWER, run), load_run(r, y, LOWER, run)};
        mix(problem, &right, &b.pp, &b.pq);
        mix(problem, &right, &b.qp, &b.qq);
        mix(problem, rows, &b.pp, &b.qp);
        store_advanced(r, x, run, b.pp, b.qp);
        mix(problem, rows, &b.pq, &b.qq);
        store_advanced(r, y, run, b.pq, b.qq);
    }
    close_ring(r, x);
    close_ring(r, y);
}

SPECIALIZED void apply_to_vectors(enum problem problem, const tile *t, ring r, ptrdiff_t seat,
                                  block b, vscalar *v)
{
    const ptrdiff_t length = vectors_for(t->n);
    mix_entries(problem, &b, length, nth(problem, v, seated(r, UPPER)[seat] * length),
                nth(problem, v, seated(r, LOWER)[seat] * length), 1);
}

/* The vectors come last: the next round's formulas do not wait for them. */
SPECIALIZED void sweep_round(enum problem problem, const tile *t, ring r, ptrdiff_t round)
{
    const ptrdiff_t trading = trading_pair(r, round);
    plan_round(problem, t, r, trading);
    for (ptrdiff_t run = 0; run < r.runs; run++)
        for (int lane = 0; lane < WIDTH && run * WIDTH + lane < r.pairs; lane++) {
            const step own = spread_step(&t->runs[run].kept, lane);
            apply_to_columns(problem, t, r, run * WIDTH + lane, kept_right(problem, &own));
            if (!is_unitary(problem) || t->runs[run].waits >> lane & 1)
                return_pivot(t, r, run, lane, trading);
        }
    for (ptrdiff_t run = 0; (t->right || t->left) && run < r.runs; run++)
        for (unsigned turns = t->runs[run].turns; turns; turns &= turns - 1) {
            const int lane = __builtin_ctz(turns);
            const step own = spread_step(&t->runs[run].kept, lane);
            if (t->right)
                apply_to_vectors(problem, t, r, run * WIDTH + lane, kept_right(problem, &own),
                                 t->right);
            if (!is_mirrored(problem) && t->left)
                apply_to_vectors(problem, t, r, run * WIDTH + lane, kept_left(problem, &own),
                                 t->left);
        }
    advance_seats(r, trading);
}

SPECIALIZED void sweep_runs(enum problem problem, tile *shared, ptrdiff_t runs, real enough)
{
    tile t = *shared; /* a copy that no store can alias */
    const ring r = {is_real(problem) ? 1 : 2, t.seats.pairs, runs, t.seats.index};
    thresholds stop = t.run.limits;
    stop.tolerance = v_splat(enough);
    while (begin_sweep(&t.run, survey_tile(problem, &t, r, &stop)))
        for (ptrdiff_t round = 0; round < 2 * r.pairs; round++)
            sweep_round(problem, &t, r, round);
    shared->run = t.run;
}

/* With a constant number of runs, all places in a column are constants. */
SPECIALIZED void sweep_tile(enum problem problem, tile *t, real enough)
{
    const bool unrolls = UNROLLS_SMALL_SIZES && is_unitary(problem);
    if (unrolls && t->seats.runs == 1)
        sweep_runs(problem, t, 1, enough);
    else if (unrolls && t->seats.runs == 2)
        sweep_runs(problem, t, 2, enough);
    else
        sweep_runs(problem, t, t->seats.runs, enough);
}

/* Copies a column of the job into the tile, or back. */
SPECIALIZED void copy_column(bool in, const tile *t, real *plain, real *column)
{
    const ring r = t->seats;
    for (enum side side = UPPER; side <= LOWER; side++)
        for (ptrdiff_t seat = 0; seat < r.pairs; seat++) {
            const ptrdiff_t i = seated(r, side)[seat];
            if (i < t->n && in)
                set_seat(r, column, side, seat, plain + 2 * i);
            else if (i < t->n)
                get_seat(r, column, side, seat, plain + 2 * i);
        }
}

SPECIALIZED void copy_vectors(bool in, const tile *t, real *plain, vscalar *v)
{
    const ptrdiff_t n = t->n, parts = t->seats.parts;
    for (ptrdiff_t j = 0; v && j < n; j++)
        for (ptrdiff_t part = 0; part < parts; part++) {
            real *const column = (real *)v + (j * vectors_for(n) * parts + part) * WIDTH;
            for (ptrdiff_t i = 0; i < n; i++) {
                real *const own = column + (i & -WIDTH) * parts + (i & (WIDTH - 1));
                real *const given = plain + 2 * at(n, i, j) + part;
                *(in ? own : given) = *(in ? given : own);
            }
        }
}

SPECIALIZED void copy_job(bool in, const tile_job *job, const tile *t)
{
    copy_column(in, t, job->d, t->d);
    for (ptrdiff_t j = 0; j < t->n; j++)
        copy_column(in, t, (real *)job->a + 2 * at(t->n, 0, j), t->a + j * column_length(t->seats));
    copy_vectors(in, t, job->right, t->right);
    copy_vectors(in, t, job->left, t->left);
}

tile_engine KERNEL_NAME(tile);

void KERNEL_NAME(tile)(tile_job *job, arena *memory)
{
    const ptrdiff_t n = job->n, pairs = (n + 1) / 2, runs = vectors_for(pairs);
    tile t = {.n = n, .seats = {is_real(job->problem) ? 1 : 2, pairs, runs, NULL}};
    t.runs = arena_take(memory, runs, sizeof *t.runs);
    const size_t zeroed_from = memory->used;
    t.seats.index = arena_take(memory, 2 * runs * WIDTH, sizeof *t.seats.index);
    t.d = arena_take(memory, column_length(t.seats), sizeof *t.d);
    t.a = arena_take(memory, 2 * pairs * column_length(t.seats), sizeof *t.a);
    t.right = arena_take(memory, n * vectors_for(n) * t.seats.parts, sizeof(vreal));
    if (!is_mirrored(job->problem))
        t.left = arena_take(memory, n * vectors_for(n) * t.seats.parts, sizeof(vreal));
    if (memory->used > memory->capacity)
        return;

    memset(memory->base + zeroed_from, 0, memory->used - zeroed_from);
    for (ptrdiff_t i = 0; i < 2 * pairs; i++)
        seated(t.seats, i % 2)[i / 2] = i;
    t.right = job->right ? t.right : NULL;
    t.left = job->left ? t.left : NULL;
    t.run = (progress){
        .limits = {.tolerance = v_splat((real)job->tolerance), .floor = v_splat((real)job->floor)},
        .guarded = v_all_if(job->guarded),
        .begun = job->sweeps,
        .most = job->most_sweeps};
    copy_job(true, job, &t);
    switch (job->problem) {
        /* clang-format off */
    case HERMITIAN:      sweep_tile(HERMITIAN, &t, (real)job->enough);      break;
    case TAKAGI:         sweep_tile(TAKAGI, &t, (real)job->enough);         break;
    case SVD:            sweep_tile(SVD, &t, (real)job->enough);            break;
    case SYMMETRIC:      sweep_tile(SYMMETRIC, &t, (real)job->enough);      break;
    case GENERAL:        sweep_tile(GENERAL, &t, (real)job->enough);        break;
    case HERMITIAN_REAL: sweep_tile(HERMITIAN_REAL, &t, (real)job->enough); break;
    case SVD_REAL:       sweep_tile(SVD_REAL, &t, (real)job->enough);       break;
        /* clang-format on */
    }
    copy_job(false, job, &t);
    job->sweeps = t.run.begun;
}
