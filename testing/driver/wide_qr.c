#include "driver/wide_qr.h"

#include <stdio.h>

typedef struct {
    int n;
    wide *a;
    int reach;      /* how far above the diagonal an entry can be more than a rounding error */
    int negligible; /* an exponent */
    wide *cosine, *sine, *spare;
} iteration;

enum { SPARE_COUNT = 6 };

static wide *at(const iteration *it, int i, int j) { return &it->a[i + (ptrdiff_t)j * it->n]; }

/* The rotation [[c, s], [-conj(s), c]] that takes (x, y) to (r, 0), for y != 0. */
static void choose_rotation(const iteration *it, const wide *x, const wide *y)
{
    mpfr_ptr c = it->cosine->re, length = it->spare[0].re, factor = it->spare[0].im;
    wide_modulus(c, x);
    mpfr_fmma(length, y->re, y->re, y->im, y->im, MPFR_RNDN);
    mpfr_fma(length, c, c, length, MPFR_RNDN);
    mpfr_sqrt(length, length, MPFR_RNDN);
    if (mpfr_zero_p(c)) {
        mpfr_set_ui(it->sine->re, 1, MPFR_RNDN);
        mpfr_set_ui(it->sine->im, 0, MPFR_RNDN);
        return;
    }
    wide_product(it->sine, y, true, x, factor);
    mpfr_mul(factor, c, length, MPFR_RNDN);
    mpfr_ui_div(factor, 1, factor, MPFR_RNDN);
    wide_scale(it->sine, it->sine, factor);
    mpfr_div(c, c, length, MPFR_RNDN);
}

static void rotate_pair(const iteration *it, wide *x, wide *y, bool conjugated)
{
    wide *const into_x = &it->spare[1], *const from_y = &it->spare[2];
    wide_product(into_x, it->sine, conjugated, y, it->spare->re);
    wide_product(from_y, it->sine, !conjugated, x, it->spare->re);
    wide_scale(x, x, it->cosine->re);
    wide_scale(y, y, it->cosine->re);
    wide_sum(x, x, +1, into_x);
    wide_sum(y, y, -1, from_y);
}

typedef struct {
    int first, last;
} range;

/* The similarity in the lines p and p + 1, as far as they lie in these columns and rows. */
static void rotate(const iteration *it, int p, range columns, range rows)
{
    for (int j = columns.first; j <= columns.last; j++)
        rotate_pair(it, at(it, p, j), at(it, p + 1, j), false);
    for (int i = rows.first; i <= rows.last; i++)
        rotate_pair(it, at(it, i, p), at(it, i, p + 1), true);
}

/* Rotates entry (p + 1, j) into the one above it. */
static void annihilate(const iteration *it, int p, int j, int last_column, range rows)
{
    wide *const y = at(it, p + 1, j);
    if (wide_exponent(y) == EXPONENT_OF_ZERO)
        return;
    choose_rotation(it, at(it, p, j), y);
    rotate(it, p, (range){j, last_column}, rows);
    mpfr_set_zero(y->re, 1);
    mpfr_set_zero(y->im, 1);
}

static void reduce_to_hessenberg(const iteration *it)
{
    const int last = it->n - 1;
    for (int j = 0; j < last; j++)
        for (int p = last - 1; p > j; p--)
            annihilate(it, p, j, last, (range){it->reach < it->n ? j : 0, last});
}

/* Either root, in place. */
static void take_root(wide *z, mpfr_t spare)
{
    const bool is_left = mpfr_sgn(z->re) < 0;
    wide_modulus(spare, z);
    if (mpfr_zero_p(spare))
        return;
    mpfr_abs(z->re, z->re, MPFR_RNDN);
    mpfr_add(z->re, z->re, spare, MPFR_RNDN);
    mpfr_div_2ui(z->re, z->re, 1, MPFR_RNDN);
    mpfr_sqrt(z->re, z->re, MPFR_RNDN);
    mpfr_div(z->im, z->im, z->re, MPFR_RNDN);
    mpfr_div_2ui(z->im, z->im, 1, MPFR_RNDN);
    if (is_left)
        mpfr_swap(z->re, z->im);
}

/* Wilkinson's shift: the value of the last 2x2 block that is nearer to its corner. */
static void choose_shift(const iteration *it, int k, wide *shift)
{
    wide *const half = &it->spare[1], *const root = &it->spare[2], *const term = &it->spare[3];
    mpfr_ptr spare = it->spare->re;
    wide_sum(half, at(it, k - 1, k - 1), -1, at(it, k, k));
    mpfr_set_d(spare, 0.5, MPFR_RNDN);
    wide_scale(half, half, spare);
    wide_product(root, half, false, half, spare);
    wide_product(term, at(it, k - 1, k), false, at(it, k, k - 1), spare);
    wide_sum(root, root, +1, term);
    take_root(root, spare);
    wide_product(term, half, true, root, spare);
    wide_sum(shift, half, mpfr_sgn(term->re) < 0 ? +1 : -1, root);
    wide_sum(shift, shift, +1, at(it, k, k));
}

/* Now and then the shift is spoiled, which breaks the cycles of a permutation. */
static void take_step(const iteration *it, range block, bool is_exceptional)
{
    wide *const shift = &it->spare[4], *const top = &it->spare[5];
    choose_shift(it, block.last, shift);
    if (is_exceptional) {
        wide_modulus(top->re, at(it, block.last, block.last - 1));
        mpfr_mul_d(top->im, top->re, 0.3, MPFR_RNDN);
        wide_sum(shift, shift, +1, top);
    }
    wide_sum(top, at(it, block.first, block.first), -1, shift);
    choose_rotation(it, top, at(it, block.first + 1, block.first));
    for (int p = block.first; p < block.last; p++) {
        const range rows = {greater(block.first, p + 1 - it->reach), lesser(block.last, p + 2)};
        const int last_column = lesser(block.last, p + it->reach);
        if (p == block.first)
            rotate(it, p, (range){p, last_column}, rows);
        else
            annihilate(it, p, p - 1, last_column, rows);
    }
}

/* A Jordan block gains only a bit or so in each step. */
static void isolate_value(const iteration *it, int last)
{
    const long most_steps = 20 * mpfr_get_prec(it->a->re);
    for (long steps = 1; steps < most_steps; steps++) {
        int first = last;
        while (first > 0 && wide_exponent(at(it, first, first - 1)) > it->negligible)
            first--;
        if (first > 0) {
            mpfr_set_zero(at(it, first, first - 1)->re, 1);
            mpfr_set_zero(at(it, first, first - 1)->im, 1);
        }
        if (first == last)
            return;
        take_step(it, (range){first, last}, steps % 16 == 0);
    }
    fputs("the reference does not converge\n", stderr);
    exit(EXIT_FAILURE);
}

void find_wide_values(int n, wide *a, bool is_hermitian)
{
    const long bits = mpfr_get_prec(a->re);
    int largest = EXPONENT_OF_ZERO;
    for (int k = 0; k < n * n; k++)
        largest = greater(largest, wide_exponent(&a[k]));
    wide *const own = new_wides(2 + SPARE_COUNT, bits);
    const iteration it = {n,
                          a,
                          is_hermitian ? 2 : n,
                          greater(largest - (int)bits + 8, EXPONENT_OF_ZERO),
                          own,
                          own + 1,
                          own + 2};
    reduce_to_hessenberg(&it);
    for (int last = n - 1; last > 0; last--)
        isolate_value(&it, last);
    free_wides(own, 2 + SPARE_COUNT);
}
