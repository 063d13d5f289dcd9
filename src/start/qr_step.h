/* One shifted QR step on rows 0 to `last` of a real band, which drives entry (last - 1, last) to
 * zero. Lanes that are not active get exactly the identity.
 *
 * An entry below BAND_FLOOR is raised to it. That is far less than a rounding error of the band,
 * and it carries the shift past a zero (Watkins, SIMAX 16, 1995), so that all lanes can take the
 * same path. */
#ifndef JACPACK_START_QR_STEP_H
#define JACPACK_START_QR_STEP_H

#include "start/chase.h"
#include "sweep/cyclic.h"

/* The largest entry is scaled to between this and its double. A tridiagonal step wants no row
 * longer than 1; a bidiagonal one forms sixth powers. */
#define TRIDIAGONAL_TOP 0x1p-4F
#define BIDIAGONAL_TOP 0x1p16F
#define BAND_NOISE(top) ((top) * (EPSILON / 2))
#define BAND_FLOOR(top) ((top) * (EPSILON / 16))

/* A root-free step is a tridiagonal one without vectors, on the squares of the entries beside the
 * diagonal. */
enum step_kind { ROOT_FREE, TRIDIAGONAL, BIDIAGONAL };

typedef struct {
    vreal *d, *e;          /* the diagonal, and the entries beside it */
    vscalar *right, *left; /* n x n, or NULL */
    ptrdiff_t steps;       /* so far */
    const vreal *shifts;   /* the value that each row is expected to get, or its square; or NULL */
    neighbour_turn *turns; /* scratch for n of each side */
} band_iterate;

typedef struct {
    vreal shift;
    vmask active;
} qr_step;

SPECIALIZED vreal raised(vreal x, real floor)
{
    return v_signed(v_max(v_abs(x), v_splat(floor)), x);
}

/* The eigenvalue of [[a, b], [b, d]] that is nearer to d, given b^2 > 0. */
SPECIALIZED vreal nearer_value(vreal a, vreal square, vreal d)
{
    const vreal gap = (a - d) / 2;
    return d - square / (gap + v_signed(v_sqrt(v_fma(gap, gap, square)), gap));
}

SPECIALIZED vreal wilkinson_shift(enum step_kind kind, band_iterate t, ptrdiff_t last)
{
    const vreal e = t.e[last - 1], d = t.d[last];
    if (kind != BIDIAGONAL)
        return nearer_value(t.d[last - 1], kind == ROOT_FREE ? e : e * e, d);
    const vreal above = last > 1 ? t.e[last - 2] : v_splat(0);
    const vreal corner = raised(t.d[last - 1], BAND_FLOOR(BIDIAGONAL_TOP)), coupling = corner * e;
    return nearer_value(v_fma(corner, corner, above * above), coupling * coupling,
                        v_fma(d, d, e * e));
}

/* x / sqrt(square). Rounding would take one of size 1 down, never up, and the vectors would shrink.
 */
SPECIALIZED vreal cosine_of(vreal x, vreal square, vreal weight)
{
    return v_select(square > x * x, x * weight, v_signed(v_splat(1), x));
}

/* The explicit step (Bowdler, Martin, Reinsch and Wilkinson, Numer. Math. 11, 1968), with its chain
 * of roots and quotients broken. The cosines are ratios of the leading minors of T - shift to the
 * lengths of their columns, and both obey recurrences of products alone. So the roots of one row
 * need not wait for those of the last, and a step is three times as quick. In a
 * `root_free` one the sines, lengths and weights are squares too. */
SPECIALIZED void take_tridiagonal_step(bool root_free, ptrdiff_t n, band_iterate *t, ptrdiff_t last,
                                       qr_step given)
{
    const vreal shift = given.shift;
    const vmask active = v_known(given.active);
    const real floor = BAND_FLOOR(TRIDIAGONAL_TOP);
    vreal *const d = t->d, *const e = t->e;
    neighbour_turn *const turns = t->turns;
    vreal minor = d[0] - shift, earlier = v_splat(1), gamma = minor;
    vreal square = v_splat(1), length = square, weight = square, sine = v_splat(0);
    for (ptrdiff_t i = 0; i < last; i++) {
        const vreal beside = root_free ? v_max(e[i], v_splat(floor * floor)) : raised(e[i], floor);
        const vreal coupling = root_free ? beside : beside * beside;
        const vreal next = v_fma(minor, d[i + 1] - shift, -coupling * earlier);
        square = v_fma(coupling, square, minor * minor);
        const vreal root = root_free ? square : v_sqrt(square), inverse = 1 / square;
        const vreal next_gamma = minor * next * inverse;
        if (i > 0)
            e[i - 1] = v_select(active, sine * (root * weight), e[i - 1]);
        d[i] = v_select(active, d[i + 1] + (gamma - next_gamma), d[i]);
        weight = root_free ? inverse : root * inverse;
        sine = beside * length * weight;
        if (!root_free)
            turns[i] =
                (neighbour_turn){v_select(active, cosine_of(minor, square, weight), v_splat(1)),
                                 v_keep(active, sine)};
        earlier = minor, minor = next, gamma = next_gamma, length = root;

        if (v_any(square < TINY)) { /* the minors only ever shrink */
            const vreal up = v_select(square < TINY, v_splat(SCALE_TOP), v_splat(1));
            const vreal longer = root_free ? up * up : up;
            earlier *= up, minor *= up, length *= longer, square *= up * up;
            weight *= v_reciprocal_of_power(longer);
        }
    }
    e[last - 1] =
        v_select(active, sine * ((root_free ? minor * minor : minor) * weight), e[last - 1]);
    d[last] = v_select(active, gamma + shift, d[last]);
    if (!root_free)
        chase_columns(n, t->steps++, turns, 0, last, t->right);
}

/* The rotation that takes (x, y) to (length, 0). */
typedef struct {
    vreal cosine, sine, length, weight; /* weight = 1 / length */
} plane_rotation;

SPECIALIZED plane_rotation rotation_of(vreal x, vreal y, vmask active)
{
    const vreal square = v_fma(x, x, y * y), length = v_sqrt(square), inverse = 1 / square;
    const vmask turns = active & (square > TINY * TINY);
    const vreal weight = v_keep(turns, length * inverse);
    const vreal cosine = v_select(turns, cosine_of(x, square, weight), v_splat(1));
    return (plane_rotation){cosine, y * weight, length, weight};
}

/* The first row of the unreduced block that ends in row `last`; and the least of all active lanes.
 */
SPECIALIZED ptrdiff_t find_block(const vreal *e, ptrdiff_t last, vmask active, vreal *top)
{
    ptrdiff_t first = last - 1;
    *top = v_keep(v_not(active), v_splat((real)last));
    for (; first > 0; first--) {
        const vmask splits = active & (v_abs(e[first - 1]) <= BAND_NOISE(BIDIAGONAL_TOP));
        if (!v_any(splits))
            continue;
        *top = v_select(splits, v_splat((real)first), *top);
        active &= v_not(splits);
        if (!v_any(active))
            break;
    }
    return first;
}

/* What a bidiagonal step carries from row to row. A lane begins in row `top`. */
typedef struct {
    vreal top, f, g, diagonal, beside;
    ptrdiff_t first;
} bidiagonal_chase;

/* The left rotation is found from entries that still lack the weight of the right one, so that the
 * two roots overlap. */
SPECIALIZED void turn_bidiagonal_row(ptrdiff_t n, const band_iterate *b, ptrdiff_t i, vreal shift,
                                     bidiagonal_chase *x)
{
    const real floor = BAND_FLOOR(BIDIAGONAL_TOP);
    vreal *const d = b->d, *const e = b->e;
    neighbour_turn *const turn = b->turns + i;
    const vmask begins = WIDTH == 1 ? v_all_if(i == x->first) : x->top == (real)i;
    const vmask turns = v_known(x->top <= (real)i);
    vreal f = x->f, g = x->g, diagonal = x->diagonal, beside = x->beside;
    if (v_any(begins)) {
        diagonal = v_select(begins, raised(d[i], floor), diagonal);
        beside = v_select(begins, e[i], beside);
        f = v_select(begins, v_fma(diagonal, diagonal, -shift), f);
        g = v_select(begins, diagonal * beside, g);
    }
    const vreal below = raised(d[i + 1], floor), next = e[i + 1];
    const plane_rotation r = rotation_of(f, g, turns);
    const plane_rotation l = rotation_of(v_fma(f, diagonal, g * beside), g * below, turns);
    if (i > x->first)
        e[i - 1] = v_select(turns & v_not(begins), r.length, e[i - 1]);
    d[i] = v_select(turns, l.length * r.weight, d[i]);
    const vreal upper = v_fnma(r.sine, diagonal, r.cosine * beside), lower = r.cosine * below;
    x->f = v_fma(l.cosine, upper, l.sine * lower);
    x->g = l.sine * next;
    x->diagonal = v_fnma(l.sine, upper, l.cosine * lower);
    x->beside = l.cosine * next;
    turn[0] = (neighbour_turn){r.cosine, r.sine};
    turn[n] = (neighbour_turn){l.cosine, l.sine};
}

/* The implicit step of Golub and Kahan (SIAM J. Numer. Anal. 2, 1965). It begins below the last
 * split, since a far larger entry above would swamp the shift. Each row waits on the roots of the
 * one before, so the bands take turns at every row. */
SPECIALIZED void take_bidiagonal_steps(ptrdiff_t n, band_iterate bands[], ptrdiff_t last,
                                       const qr_step steps[], int count)
{
    bidiagonal_chase chases[MOST_STATES];
    ptrdiff_t first = last;
    for (int g = 0; g < count; g++) {
        bidiagonal_chase *const x = &chases[g];
        x->top = x->f = x->g = x->diagonal = x->beside = v_splat(0);
        x->first =
            v_any(steps[g].active) ? find_block(bands[g].e, last, steps[g].active, &x->top) : last;
        first = lesser(first, x->first);
    }
    for (ptrdiff_t i = first; i < last; i++)
        for (int g = 0; g < count; g++)
            if (i >= chases[g].first)
                turn_bidiagonal_row(n, &bands[g], i, steps[g].shift, &chases[g]);
    for (int g = 0; g < count; g++) {
        band_iterate *const b = &bands[g];
        const bidiagonal_chase *const x = &chases[g];
        b->e[last - 1] = v_select(steps[g].active, x->f, b->e[last - 1]);
        b->d[last] = v_select(steps[g].active, x->diagonal, b->d[last]);
        if (b->right)
            chase_columns(n, b->steps, b->turns, x->first, last, b->right);
        if (b->left)
            chase_columns(n, b->steps, b->turns + n, x->first, last, b->left);
        b->steps += x->first < last;
    }
}

#endif
