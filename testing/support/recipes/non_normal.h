/* Recipes for matrices far from normal: exceptional points, Jordan blocks and rates. */
#ifndef JACPACK_SUPPORT_RECIPES_NON_NORMAL_H
#define JACPACK_SUPPORT_RECIPES_NON_NORMAL_H

#include "support/recipes/entries.h"

/* The block [[1 + distance, i], [i, -1]] is defective at distance 0. */
static inline void near_exceptional_point(draft *d, real distance)
{
    for (int i = 0; i < value_count(d); i++)
        *entry(d->a, i, i) = i == 0 ? 1 + distance : i == 1 ? -1 : any(d);
    if (value_count(d) > 1)
        *entry(d->a, 0, 1) = *entry(d->a, 1, 0) = scalar_of(0, 1);
    mix(d->problem, d->a, d->stream);
}

static inline void exceptional(draft *d) { near_exceptional_point(d, 0); }
static inline void almost_exceptional(draft *d) { near_exceptional_point(d, real_sqrt(EPSILON)); }
static inline void near_exceptional(draft *d) { near_exceptional_point(d, (real)0.01); }

/* Diagonalizable, although the first pivot's block is not. */
static inline void defective_block(draft *d)
{
    fill_entries(d, dense);
    for (int j = 0; j < 2 && value_count(d) > 2; j++)
        for (int i = 0; i < 2; i++)
            *entry(d->a, i, j) = i == j ? (real)(1 - 2 * i) : scalar_of(0, 1);
}

static inline void dense_jordan(draft *d)
{
    fill_entries(d, jordan);
    mix(d->problem, d->a, d->stream);
}

/* The PT-symmetric Bose-Hubbard dimer, whose n values all meet at gamma = 1. Its vectors have
 * the condition r^((n - 1) / 2), with r = (1 + gamma) / (1 - gamma): here about 1 / sqrt(eps). */
static inline scalar high_order_exceptional(draft *d, int i, int j)
{
    const int n = value_count(d), k = greater(i, j);
    const real r = 1 / fallen_by(16.5 / greater(n - 1, 5)), gamma = (r - 1) / (r + 1);
    return i == j           ? scalar_of(0, gamma * (real)(2 * i + 1 - n))
           : adjacent(i, j) ? real_sqrt((real)(k * (n - k)))
                            : 0;
}

/* A Markov chain with slow and fast states. The sums are exact, so one value is exactly zero. */
static inline void rate_matrix(draft *d)
{
    const int n = value_count(d), span = IS_SINGLE ? 12 : 36;
    for (int i = 0; i < n; i++) {
        const int slowest = random_below(d->stream, span);
        for (int j = 0; j < n; j++) {
            if (j == i || !(adjacent(i, j) || one_in(d, 4)))
                continue;
            const real count = (real)(1 + random_below(d->stream, 7));
            *entry(d->a, i, j) = count * power_of_two(-random_below(d->stream, 4) - slowest);
            *entry(d->a, i, i) -= *entry(d->a, i, j);
        }
    }
}

/* The same with a loss from one state, so that no value is zero. */
static inline void leaky_rates(draft *d)
{
    rate_matrix(d);
    if (value_count(d) > 0)
        *entry(d->a, 0, 0) -= 1;
}

/* A repeated zero and a repeated one in rows and columns of very different sizes. */
static inline void unbalanced_repeats(draft *d)
{
    for (int i = 0; i < value_count(d); i++)
        *entry(d->a, i, i) = (real)(i % 3 ? i % 3 - 1 : 2 + i);
    hide_values(d);
    for (int j = 0; j < d->a.cols; j++)
        for (int i = 0; i < d->a.rows; i++)
            *entry(d->a, i, j) *= power_of_two(3 * (i % 4 - j % 4));
}

/* Three repeated values, whose vectors grow to a condition of up to about eps^(-1/4). */
static inline void long_repeats(draft *d)
{
    for (int i = 0; i < value_count(d); i++)
        *entry(d->a, i, i) = (real)(i % 3);
    mix(d->problem, d->a, d->stream);
    for (int count = 1 + random_below(d->stream, IS_SINGLE ? 3 : 7); count > 0; count--)
        shear_pairs(d->a);
    mix(d->problem, d->a, d->stream);
}

/* Block triangular in some order. No row or column shows that the second block is tiny. */
static inline void tiny_block(draft *d)
{
    const int n = value_count(d), first = n / 2;
    const real size = fallen_by(40 * any_share(d));
    for (int j = 0; j < n; j++)
        for (int i = 0; i < (j < first ? first : n); i++)
            *entry(d->a, i, j) = any(d) * (i < first ? 1 : size);
    shuffle(d->problem, d->a, d->stream);
}

/* A Jordan block with a corner so tiny that its values differ by less than a rounding at n = 2. */
static inline scalar jordan_corner(draft *d, int i, int j)
{
    return j == i || j == i + 1 ? 1 : j == 0 && i == d->a.rows - 1 ? fallen_by(40) * d->phase : 0;
}

#endif
