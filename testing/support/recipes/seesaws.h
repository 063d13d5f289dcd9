/* Recipes for mass matrices whose light states get their masses from heavy ones. */
#ifndef JACPACK_SUPPORT_RECIPES_SEESAWS_H
#define JACPACK_SUPPORT_RECIPES_SEESAWS_H

#include "support/recipes/spectra.h"

static inline problem symmetry_of(const draft *d) { return d->problem == HEEVJ ? HEEVJ : TAKAGIJ; }

/* A block with values from 1 to 10, times `size`, at (row, col). */
static inline void put_block(draft *d, int row, int col, int rows, int cols, real size)
{
    draft block = {row == col && rows == cols ? symmetry_of(d) : GESVJ2, new_matrix(rows, cols),
                   d->stream, d->phase};
    fill_values(&block, well_conditioned);
    for (int j = 0; j < cols; j++)
        for (int i = 0; i < rows; i++)
            *entry(d->a, row + i, col + j) = size * *entry(block.a, i, j);
    free_matrix(block.a);
}

/* Fills the lower triangle, and half the time puts the states in any order. */
static inline void finish_seesaw(draft *d)
{
    for (int j = 0; j < value_count(d); j++)
        for (int i = 0; i < j; i++)
            *entry(d->a, j, i) =
                d->problem == HEEVJ ? conjugate(*entry(d->a, i, j)) : *entry(d->a, i, j);
    if (one_in(d, 2) && d->a.rows == d->a.cols)
        shuffle(TAKAGIJ, d->a, d->stream);
}

/* [[0, m], [m^T, M]] */
static inline void type_one_seesaw(draft *d, real dirac, real majorana)
{
    const int light = value_count(d) / 2, heavy = value_count(d) - light;
    put_block(d, 0, light, light, heavy, dirac);
    put_block(d, light, light, heavy, heavy, majorana);
    finish_seesaw(d);
}

static inline void seesaw(draft *d) { type_one_seesaw(d, 20, (real)2e13); }
static inline void widest_seesaw(draft *d)
{
    type_one_seesaw(d, power_of_two(-WIDEST_SPAN / 2), 1);
}

/* The heavy masses span six decades, on the diagonal of M or mixed. */
static inline void seesaw_with_hierarchy(draft *d, bool is_mixed)
{
    const int light = value_count(d) / 2, heavy = value_count(d) - light;
    const matrix masses = new_matrix(heavy, heavy);
    for (int i = 0; i < heavy; i++)
        *entry(masses, i, i) = fallen_by(6 * share_of(i, heavy));
    if (is_mixed)
        mix(symmetry_of(d), masses, d->stream);
    for (int j = 0; j < heavy; j++)
        for (int i = 0; i <= j; i++)
            *entry(d->a, light + i, light + j) = *entry(masses, i, j);
    put_block(d, 0, light, light, heavy, fallen_by(13));
    finish_seesaw(d);
    free_matrix(masses);
}

static inline void hierarchical_seesaw(draft *d) { seesaw_with_hierarchy(d, false); }
static inline void mixed_seesaw(draft *d) { seesaw_with_hierarchy(d, true); }

/* [[0, m, l], [m^T, 0, M], [l^T, M^T, mu]], and one more heavy state if the size asks for it. */
static inline void seesaw_with_pairs(draft *d, real l, real mu)
{
    const int n = value_count(d), light = n / 3, pairs = (n - light) / 2, third = light + pairs;
    put_block(d, 0, light, light, pairs, fallen_by(4));
    put_block(d, 0, third, light, pairs, l);
    put_block(d, light, third, pairs, pairs, 1);
    put_block(d, third, third, pairs, pairs, mu);
    if (third + pairs < n)
        *entry(d->a, n - 1, n - 1) = 1;
    finish_seesaw(d);
}

static inline void inverse_seesaw(draft *d) { seesaw_with_pairs(d, 0, fallen_by(10)); }
static inline void linear_seesaw(draft *d) { seesaw_with_pairs(d, fallen_by(14), 0); }

/* One light state, to whose mass two heavy ones of opposite signs add nearly opposite terms. */
static inline void cancelling_seesaw(draft *d)
{
    const real coupling = fallen_by(2 + 3 * any_share(d));
    *entry(d->a, 0, 0) = (real)(value_count(d) == 1);
    for (int j = 1; j < value_count(d); j++) {
        *entry(d->a, j, j) = (real)(j == 1 ? -1 : j - 1);
        if (j <= 2)
            *entry(d->a, 0, j) = *entry(d->a, j, 0) = coupling * (1 + fallen_by(4) * (real)j);
    }
}

/* Every light state couples by 1, -i, 100, 1, ... The first two cancel in m m^T, and all light
 * values but one are zero. */
static inline scalar isotropic_seesaw(draft *d, int i, int j)
{
    const int light = value_count(d) / 2, heavy = greater(i, j) - light;
    if (lesser(i, j) >= light)
        return i == j ? (real)1e10 : 0;
    return heavy < 0 ? 0 : heavy % 3 == 0 ? 1 : heavy % 3 == 1 ? scalar_of(0, -1) : 100;
}

#endif
