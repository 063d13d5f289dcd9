/* One shifted QR step on rows 0 to `last` of a real band, which drives entry (last - 1, last) to
 * zero. Lanes that are not active get exactly the identity.
 *
 * An entry below BAND_FLOOR is raised to it. That is far less than a rounding error of the band,
 * and it carries the shift past a zero (Watkins, SIMAX 16, 1995), so that all lanes can take the
 * same path. */
#ifndef JACPACK_START_QR_STEP_H
#define JACPACK_START_QR_STEP_H

#include "start/chase.h"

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
    ptrdiff_t n, steps;    /* the steps so far */
    const vreal *shifts;   /* the value that each row is expected to get, or its square; or NULL */
    neighbour_turn *turns; /* scratch for n of each side */
} band_iterate;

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
    return nearer_value(v_fma(corner, corner, above * above), coupling * coupling, v_fma(d, d, e * e));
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
SPECIALIZED void tridiagonal_step(bool root_free, band_iterate t, ptrdiff_t last, vreal shift,
                                  vmask active)
{
    const real floor = BAND_FLOOR(TRIDIAGONAL_TOP);
    vreal *const d = t.d, *const e = t.e;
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
            t.turns[i] = (neighbour_turn){
                v_select(active, cosine_of(minor, square, weight), v_splat(1)), v_keep(active, sine)};
        earlier = minor, minor = next, gamma = next_gamma, length = root;

        if (v_any(square < TINY)) { /* the minors only ever shrink */
            const vreal up = v_select(square < TINY, v_splat(SCALE_TOP), v_splat(1));
            const vreal longer = root_free ? up * up : up;
            earlier *= up, minor *= up, length *= longer, square *= up * up;
            weight *= v_reciprocal_of_power(longer);
        }
    }
    e[last - 1] = v_select(active, sine * ((root_free ? minor * minor : minor) * weight), e[last - 1]);
    d[last] = v_select(active, gamma + shift, d[last]);
    if (!root_free)
        chase_columns(t.n, t.steps, t.turns, 0, last, t.right);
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

/* The implicit step of Golub and Kahan (SIAM J. Numer. Anal. 2, 1965). It begins below the last
 * split, since a far larger entry above would swamp the shift. The left rotation is found from
 * entries that still lack the weight of the right one, so that the two roots overlap. */
SPECIALIZED void bidiagonal_step(band_iterate b, ptrdiff_t last, vreal shift, vmask active)
{
    const real floor = BAND_FLOOR(BIDIAGONAL_TOP);
    vreal *const d = b.d, *const e = b.e;
    vreal top, f = v_splat(0), g = f, diagonal = f, beside = f;
    const ptrdiff_t first = find_block(e, last, active, &top);
    for (ptrdiff_t i = first; i < last; i++) {
        const vmask begins = WIDTH == 1 ? v_all_if(i == first) : top == (real)i;
        const vmask turns = v_known(top <= (real)i);
        if (i == first || v_any(begins)) {
            diagonal = v_select(begins, raised(d[i], floor), diagonal);
            beside = v_select(begins, e[i], beside);
            f = v_select(begins, v_fma(diagonal, diagonal, -shift), f);
            g = v_select(begins, diagonal * beside, g);
        }
        const vreal below = raised(d[i + 1], floor);
        const plane_rotation r = rotation_of(f, g, turns);
        const plane_rotation l = rotation_of(v_fma(f, diagonal, g * beside), g * below, turns);
        if (i > first)
            e[i - 1] = v_select(turns & v_not(begins), r.length, e[i - 1]);
        d[i] = v_select(turns, l.length * r.weight, d[i]);
        const vreal upper = v_fnma(r.sine, diagonal, r.cosine * beside), lower = r.cosine * below;
        f = v_fma(l.cosine, upper, l.sine * lower);
        g = l.sine * e[i + 1];
        diagonal = v_fnma(l.sine, upper, l.cosine * lower);
        beside = l.cosine * e[i + 1];
        b.turns[i] = (neighbour_turn){r.cosine, r.sine};
        b.turns[b.n + i] = (neighbour_turn){l.cosine, l.sine};
    }
    e[last - 1] = v_select(active, f, e[last - 1]);
    d[last] = v_select(active, diagonal, d[last]);
    if (b.right)
        chase_columns(b.n, b.steps, b.turns, first, last, b.right);
    if (b.left)
        chase_columns(b.n, b.steps, b.turns + b.n, first, last, b.left);
}

/* n comes apart from the band, so that the compiler knows it to be the same for all. */
SPECIALIZED void take_qr_step(enum step_kind kind, ptrdiff_t n, band_iterate *t, ptrdiff_t last,
                              vreal shift, vmask active)
{
    band_iterate own = *t;
    own.n = n;
    t->steps++;
    if (kind == BIDIAGONAL)
        bidiagonal_step(own, last, shift, active);
    else
        tridiagonal_step(kind == ROOT_FREE, own, last, shift, active);
}

#endif
