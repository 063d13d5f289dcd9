/* gesvd and gesdd. */
#include "asking.h"
#include "copies.h"

/* gesvj2 checks the arguments. It keeps A unless a job is O. */
static bool decompose(const svd_call *c, array a)
{
    return PUBLIC_NAME(gesvj2)(JACPACK_COL_MAJOR, c->jobu, c->jobvt, (int)c->m, (int)c->n,
                               a.entries, narrowed(a.ld), c->s, c->u.entries, narrowed(c->u.ld),
                               c->vt.entries, narrowed(c->vt.ld), NULL) == 0;
}

/* A failure keeps A. */
static bool solve(const svd_call *c)
{
    if (!is(c->jobu, 'O') && !is(c->jobvt, 'O'))
        return decompose(c, c->a);
    const int m = (int)c->m, n = (int)c->n;
    room r;
    const array a = {take_room(&r, m * n), m};
    if (a.entries)
        copy_matrix(m, n, c->a, a);
    const bool is_solved = a.entries && decompose(c, a);
    if (is_solved)
        copy_matrix(m, n, a, c->a);
    leave_room(&r);
    return is_solved;
}

/* LAPACK's least LWORK. Its drivers first reduce a matrix that is long enough to a k x k triangle,
 * and the formulas change there. They are those of its code; its manual asks for more. */
static int least_gesvd_lwork(const svd_call *c)
{
    const int k = least_of((int)c->m, (int)c->n), length = most_of((int)c->m, (int)c->n);
    const bool has_long_vectors = !is((char)(c->m >= c->n ? c->jobu : c->jobvt), 'N');
    const int reduced = !has_long_vectors && length >= k * 8 / 5 ? k : length;
    return PARTS == 2 ? 2 * k + reduced : 3 * k + most_of(reduced, 2 * k);
}

static int least_gesdd_lwork(const svd_call *c)
{
    const int k = least_of((int)c->m, (int)c->n), length = most_of((int)c->m, (int)c->n);
    const bool overwrites = is(c->jobu, 'O') || is(c->jobvt, 'O');
    const int second_square = overwrites ? k * k : 0;
    const int bidiagonal = PARTS == 2 ? 0 : is(c->jobu, 'N') ? 7 * k : 3 * k * k + 4 * k;
    if (length < (PARTS == 2 ? k * 17 / 9 : k * 11 / 6))
        return PARTS == 2 ? 2 * k + length + second_square
                          : 3 * k + most_of(length, bidiagonal + second_square);
    if (is(c->jobu, 'N'))
        return PARTS == 2 ? 3 * k : k + bidiagonal;
    return k * k + second_square + most_of(3 * k + bidiagonal, is(c->jobu, 'A') ? k + length : 0);
}

static enum job job_of(const svd_call *c)
{
    if (c->m != c->n && is((char)(c->m > c->n ? c->jobu : c->jobvt), 'A'))
        return FULL_VECTORS;
    return is(c->jobu, 'N') && is(c->jobvt, 'N') ? VALUES : VECTORS;
}

bool answer_svd(arrival from, const svd_call *c)
{
    return is_ours(from, job_of(c), c->m, c->n) && c->a.ld >= c->m &&
           c->lwork >= (from.routine->driver == GESVD ? least_gesvd_lwork : least_gesdd_lwork)(c) &&
           solve(c);
}
