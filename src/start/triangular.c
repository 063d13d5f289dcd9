#include "start/triangular.h"

#include "base/product.h"
#include "start/balance.h"

#define LARGEST_ENTRY 0x1p6F

/* (shift - T) u = x, on its way up: x has the unknowns so far, and the right sides above them. */
typedef struct {
    vcomplex shift;
    vcomplex pivot; /* of the next row, if that is the first of a block */
    vreal end;      /* the rows from here on are known from the start */
    vscalar *x;
    vreal largest; /* of the unknowns */
} shifted_system;

/* One row of shift - T, within a block. */
typedef struct {
    vcomplex first, second, side;
} equation;

/* The two rows of the block that ends in row k: first the one that is larger in its first column.
 */
SPECIALIZED void order_block(ptrdiff_t n, const schur_form *form, ptrdiff_t k,
                             const shifted_system *s, equation rows[2])
{
    const equation upper = {c_sub(s->shift, c_real(form->diagonal[k - 1].re)),
                            c_real(-form->t[at(n, k - 1, k)].re), component_of(n, s->x, k - 1)};
    const equation lower = {c_real(-form->below[k - 1].re),
                            c_sub(s->shift, c_real(form->diagonal[k].re)),
                            component_of(n, s->x, k)};
    const vmask swapped = c_abs_below(lower.first) > c_abs_below(upper.first);
    for (int i = 0; i < 2; i++) {
        const equation a = i ? upper : lower, b = i ? lower : upper;
        rows[i] =
            (equation){c_select(swapped, a.first, b.first), c_select(swapped, a.second, b.second),
                       c_select(swapped, a.side, b.side)};
    }
}

/* Moves column k of T, times its unknown, to the right sides above. */
SPECIALIZED void carry_up(ptrdiff_t n, const vscalar *t, ptrdiff_t k, vcomplex unknown, vscalar *x)
{
    add_multiple(k, part_of(unknown, 0), t + at(n, 0, k), x);
    if (PARTS == 1 && v_any(unknown.im != 0))
        add_multiple(k, part_of(unknown, 1), t + at(n, 0, k), x + leading(n));
}

/* Finds unknown k. A block is solved by elimination, with its first row left for the next step. A
 * gap between the shift and a value that vanishes is raised to a rounding. */
SPECIALIZED void substitute(ptrdiff_t n, const schur_form *form, ptrdiff_t k, vreal near,
                            vreal noise, shifted_system *s)
{
    const vmask open = v_all_if(PARTS == 2) | (s->end > (real)k);
    const vmask in_block = open & ends_pair(form->values[k]);
    vcomplex gap = c_sub(s->shift, c_widened(form->diagonal[k])), side = component_of(n, s->x, k);
    gap = c_select(leads_pair(form->values[k]), s->pivot, gap);
    equation rows[2] = {{.first = gap}};
    if (v_any(in_block)) {
        order_block(n, form, k, s, rows);
        const vcomplex multiplier = c_mul(rows[1].first, c_reciprocal(rows[0].first));
        gap = c_select(in_block, c_fnma(multiplier, rows[0].second, rows[1].second), gap);
        side = c_select(in_block, c_fnma(multiplier, rows[0].side, rows[1].side), side);
        s->pivot = rows[0].first;
    }

    vreal least = v_max(c_abs_below(s->shift) * EPSILON, v_splat(TINY));
    const vmask same = c_abs_below(gap) <= near;
    if (v_any(same)) {
        const vreal size = c_abs_below(side);
        side = c_keep(v_not(same & (size <= noise * s->largest)), side);
        least = v_max(least, v_keep(same & (size <= 256 * noise * s->largest), noise / 4));
    }
    gap = c_select(c_abs_below(gap) < least, c_real(least), gap);
    vreal down = v_splat(1);
    const vmask grows = open & (c_abs_below(side) > LARGEST_ENTRY * c_abs_below(gap));
    if (v_any(grows)) {
        down = v_select(grows, v_binade(c_abs_below(gap) / v_max(c_abs_below(side), least)), down);
        stretch_vector(n, down, s->x);
        side = c_scale(side, down);
    }
    const vcomplex unknown = c_keep(open, c_mul(side, c_scale(c_conj(gap), 1 / c_norm(gap))));
    s->largest = v_max(s->largest * down, c_abs_below(unknown));
    carry_up(n, form->t, k, unknown, s->x);
    set_component(n, s->x, k, c_select(open, unknown, component_of(n, s->x, k)));
    if (v_any(in_block))
        set_component(n, s->x, k - 1,
                      c_select(in_block,
                               c_fnma(rows[0].second, unknown, c_scale(rows[0].side, down)),
                               component_of(n, s->x, k - 1)));
}

/* The entries of vector j in its own rows: 1, or a null vector of its block. */
SPECIALIZED shifted_system begin_vector(ptrdiff_t n, const schur_form *form, ptrdiff_t j,
                                        vscalar *x)
{
    const vmask pair = leads_pair(form->values[j]);
    const shifted_system s = {form->values[j], form->values[j],
                              v_keep(v_not(ends_pair(form->values[j])), v_splat((real)j)), x,
                              v_splat(1)};
    vcomplex own = c_real(v_splat(1));
    if (PARTS == 2)
        copy_column(n, form->t + at(n, 0, j), x);
    else
        for (int column = 0; column < SPAN; column++)
            clear_column(n, x + at(n, 0, column));
    if (v_any(pair)) {
        equation rows[2];
        order_block(n, form, j + 1, &s, rows);
        const vreal scale = v_reciprocal_of_power(
            v_unit(v_max(c_abs_below(rows[0].first), c_abs_below(rows[0].second)), 1));
        const vcomplex next = c_keep(pair, c_scale(rows[0].first, -scale));
        own = c_select(pair, c_scale(rows[0].second, scale), own);
        carry_up(n, form->t, j + 1, next, x);
        set_component(n, x, j + 1, next);
    }
    if (PARTS == 1)
        carry_up(n, form->t, j, own, x);
    set_component(n, x, j, own);
    return s;
}

static void find_upper_vectors(ptrdiff_t n, const schur_form *form, const repeats *equal,
                               vscalar *vectors, arena scratch)
{
    for (ptrdiff_t first = 0; first < n; first += VECTORS_TOGETHER) {
        const ptrdiff_t end = lesser(first + VECTORS_TOGETHER, n);
        arena spare = scratch;
        vscalar *const x =
            PARTS == 2 ? vectors + at(n, 0, first) : take_matrix(&spare, n, SPAN * (end - first));
        shifted_system all[VECTORS_TOGETHER];
        for (ptrdiff_t j = first; j < end; j++)
            all[j - first] = begin_vector(n, form, j, x + at(n, 0, SPAN * (j - first)));
        for (ptrdiff_t k = end - 2; k >= 0; k--)
            for (ptrdiff_t j = k < first ? first : k + 1; j < end; j++)
                if (PARTS == 2 || v_any(all[j - first].end > 0))
                    substitute(n, form, k, equal->near[j], equal->noise, &all[j - first]);
        if (PARTS == 1)
            for (ptrdiff_t j = first; j < end; j++)
                put_vector(v_all_if(true), n, form->values, all[j - first].x, vectors, j);
    }
}

schur_form reversed_adjoint(ptrdiff_t n, const schur_form *form, arena *memory)
{
    const schur_form reversed = take_schur_form(memory, n);
    for (ptrdiff_t j = 0; j < n; j++) {
        clear_column(n, reversed.t + at(n, 0, j));
        for (ptrdiff_t i = 0; i < j; i++)
            reversed.t[at(n, i, j)] = s_conj(form->t[at(n, n - 1 - j, n - 1 - i)]);
        reversed.diagonal[j] = s_conj(form->diagonal[n - 1 - j]);
        reversed.below[j] = form->below[(2 * n - 2 - j) % n];
        reversed.values[j] = c_conj(form->values[n - 1 - j]);
    }
    return reversed;
}

/* Reversed, a pair has its two columns exchanged, which multiplies its vector by i. */
void find_triangular_vectors(ptrdiff_t n, const schur_form *form, const repeats *equal,
                             eigensystem e, arena scratch)
{
    if (e.right)
        find_upper_vectors(n, form, equal, e.right, scratch);
    if (!e.left)
        return;
    const schur_form reversed = reversed_adjoint(n, form, &scratch);
    vscalar *const x = take_matrix(&scratch, n, n);
    vreal *const near = take_reals(&scratch, n, 1);
    for (ptrdiff_t j = 0; j < n; j++)
        near[j] = equal->near[n - 1 - j];
    find_upper_vectors(n, &reversed, &(repeats){equal->noise, near}, x, scratch);
    for (ptrdiff_t j = 0; j < n; j++)
        reverse_column(n, x + at(n, 0, n - 1 - j), e.left + at(n, 0, j));
}

/* x is a triangle, but for the blocks of a real matrix. */
void leave_schur_form(ptrdiff_t n, const vscalar *q, int side, const vscalar *x, vscalar *to)
{
    for (ptrdiff_t j = 0; j < n; j += VECTORS_TOGETHER) {
        const ptrdiff_t end = lesser(j + VECTORS_TOGETHER, n);
        const ptrdiff_t from = side == LEFT && j > 0 ? j - (PARTS == 1) : 0;
        multiply(n, (side == LEFT ? n : lesser(end + (PARTS == 1), n)) - from, end - j,
                 q + at(n, 0, from), x + at(n, from, j), leading(n), to + at(n, 0, j));
    }
}

void solve_shifted(ptrdiff_t n, const schur_form *form, const vcomplex *shift, vscalar *x)
{
    shifted_system s = {*shift, *shift, v_splat((real)n), x, v_splat(0)};
    stretch_vector(n, v_splat(NON_NORMAL_TOP), x);
    for (ptrdiff_t k = n - 1; k >= 0; k--)
        substitute(n, form, k, v_splat(-1), v_splat(0), &s);
}
