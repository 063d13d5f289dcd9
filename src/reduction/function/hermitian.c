/* Z f(w) Z^H, and its derivatives. */
#include "reduction/function/evaluate.h"

#include "base/product.h"
#include "reduction/function/rebuild.h"
#include "reduction/function/scalar.h"

static void rebuild_square(ptrdiff_t n, const vscalar *z, const vscalar *f, vscalar *to)
{
    switch (UNROLLS_SMALL_SIZES ? n : 0) {
    case 2: rebuild_normal(2, 2, z, f, to); break;
    case 3: rebuild_normal(3, 3, z, f, to); break;
    case 4: rebuild_normal(4, 4, z, f, to); break;
    default: rebuild_normal(n, n, z, f, to);
    }
}

/* For a small t the result is formed as I + Z (e^tw - 1) Z^H. The effect of the errors in Z then
 * shrinks with t, so small amplitudes keep their relative accuracy, and a product of many time
 * steps stays unitary. */
SPECIALIZED void form_exponential(ptrdiff_t n, const spectrum *s, operands *x, vscalar *f)
{
    const vscalar t = as_scalar(x->t);
    const vmask is_short = s_abs_above(t) * s->largest <= (real)0.5;
    for (ptrdiff_t j = 0; j < n; j++) {
        f[j] = v_any(v_not(is_short)) ? narrowed(exponential_of(x->t, s->values[j])) : s_splat(0);
        if (v_any(is_short)) {
            const vscalar z = s_scale(t, s->values[j]);
            f[j] = s_select(is_short, s_mul(z, s_exp_slope(z)), f[j]);
        }
    }
    rebuild_square(n, s->right, f, x->first);
    for (ptrdiff_t j = 0; j < n; j++)
        x->first[at(n, j, j)].re += v_count(is_short);
}

SPECIALIZED vmask is_within_atol(function_job job, vcomplex t, vreal x)
{
    return (x < 0) & (x >= -atol_of(job.kind, t));
}

static vmask set_points(ptrdiff_t n, function_job job, const spectrum *s, vcomplex t, point *points)
{
    vmask outside = v_all_if(false);
    for (ptrdiff_t j = 0; j < n; j++) {
        points[j].x = v_keep(v_not(is_within_atol(job, t, s->values[j])), s->values[j]);
        outside |= set_point(job.kind, s, t, &points[j]);
    }
    return outside;
}

/* The point of an eigenvalue x within atol lies at 0, but f is constant from there to x. So the
 * same rise to another point y takes the distance y - x. */
SPECIALIZED slope slope_of_pair(function_job job, const spectrum *s, vcomplex t,
                                const point *points, ptrdiff_t i, ptrdiff_t j)
{
    slope by = slope_between(job.kind, t, &points[i], &points[j]);
    const vmask first = is_within_atol(job, t, s->values[i]);
    const vmask either = first | is_within_atol(job, t, s->values[j]);
    if (v_any(either)) {
        const vreal x = v_select(first, s->values[i], s->values[j]);
        const vreal y = v_select(first, points[j].x, points[i].x);
        const slope longer =
            quotient_slope(wide_product(by.value, wide_real(y)), wide_difference(y, x));
        by.value = wide_select(either, longer.value, by.value);
        by.value.mantissa = s_keep(v_not(either & (y == 0)), by.value.mantissa);
        by.unbounded &= v_not(either);
    }
    return by;
}

/* 2^octaves m is a direction in the basis of the vectors. Only its Hermitian part counts going
 * forward, and only that of the result going backward. The infinite slopes are those of a root
 * between two zeros. A gradient leaves them out, so it is that among matrices of the same rank. */
static vmask apply_slopes(ptrdiff_t n, function_job job, const spectrum *s, vcomplex t,
                          const point *points, vreal octaves, vscalar *m)
{
    direction_scale b = {octaves, noise_of(n, n, m), v_all_if(false)};
    for (ptrdiff_t j = 0; j < n; j++)
        for (ptrdiff_t i = 0; i <= j; i++) {
            slope by = slope_of_pair(job, s, t, points, i, j);
            vscalar upper = m[at(n, i, j)], lower = m[at(n, j, i)];
            if (job.mode == FORWARD || job.kind != EXPONENTIAL) {
                upper = half_sum(upper, s_conj(lower));
                lower = s_conj(upper);
            }
            if (job.mode == BACKWARD)
                by.value.mantissa = s_conj(by.value.mantissa);
            m[at(n, i, j)] = times_slope(upper, by, &b);
            m[at(n, j, i)] = times_slope(lower, by, &b);
        }
    return b.outside & v_all_if(job.mode == FORWARD);
}

/* Returns the lanes in which the parameter changes, and f has no derivative with respect to it. */
static vmask add_change_of_parameter(ptrdiff_t n, enum function_kind kind, const spectrum *s,
                                     const operands *x, const point *points, vscalar *m)
{
    vmask outside = v_all_if(false);
    for (ptrdiff_t j = 0; v_any((x->dt.re != 0) | (x->dt.im != 0)) && j < n; j++) {
        wide_number by[2];
        slopes_in_parameter(kind, s, x->t, &points[j], by);
        vscalar change = s_splat(0);
        for (int part = 0; part < 2; part++) {
            const vreal dt = part ? x->dt.im : x->dt.re;
            change =
                s_add(change, s_keep(dt != 0, narrowed(wide_product(by[part], wide_real(dt)))));
        }
        outside |= v_all_if(kind == POWER) & v_not(v_abs(change.re) >= 0);
        m[at(n, j, j)] = s_add(m[at(n, j, j)], change);
    }
    return outside;
}

static vcomplex gradient_in_parameter(ptrdiff_t n, enum function_kind kind, const spectrum *s,
                                      vcomplex t, const point *points, vreal octaves,
                                      const vscalar *m)
{
    wide_number sums[2] = {wide_real(v_splat(0)), wide_real(v_splat(0))};
    for (ptrdiff_t j = 0; j < n; j++) {
        wide_number by[2];
        slopes_in_parameter(kind, s, t, &points[j], by);
        for (int part = 0; part < 2; part++) {
            wide_number term = wide_real(s_inner(by[part].mantissa, m[at(n, j, j)]));
            term.octaves += by[part].octaves + octaves;
            sums[part] = wide_sum(sums[part], term);
        }
    }
    return c_of(narrowed(sums[0]).re, narrowed(sums[1]).re);
}

static void differentiate_hermitian(ptrdiff_t n, function_job job, const spectrum *s,
                                    const point *points, operands *x, arena scratch)
{
    const bool forward = job.mode == FORWARD;
    const vscalar *const z = s->right;
    vscalar *const half = take_matrix(&scratch, n, n), *const m = take_matrix(&scratch, n, n);
    vscalar *const result = forward ? x->first : x->da;
    vscalar *const direction = forward ? x->da : x->first;
    const vreal octaves = scale_direction(n, n, direction);
    multiply(n, n, n, direction, z, leading(n), half);
    multiply_transposed(ADJOINT, n, n, n, z, half, m);
    if (!forward)
        x->dt = gradient_in_parameter(n, job.kind, s, x->t, points, octaves, m);
    x->unbounded = apply_slopes(n, job, s, x->t, points, octaves, m);
    if (forward)
        x->unbounded |= add_change_of_parameter(n, job.kind, s, x, points, m);
    multiply(n, n, n, z, m, leading(n), half);
    copy_transposed(true, n, n, z, m);
    multiply(n, n, n, half, m, leading(n), result);
    const vmask is_complex = (x->t.im != 0) | (x->dt.im != 0);
    take_hermitian_part(v_not(is_complex & v_all_if(forward && job.kind == EXPONENTIAL)), n,
                        result);
}

vmask evaluate_hermitian(ptrdiff_t n, function_job job, const spectrum *s, operands *x,
                         arena scratch)
{
    vscalar *const f = take_matrix(&scratch, n, 1);
    if (job.mode == VALUE && job.kind == EXPONENTIAL) {
        form_exponential(n, s, x, f);
        return v_all_if(false);
    }
    point *const points = arena_take(&scratch, array_bytes(n, sizeof *points));
    const vmask outside = set_points(n, job, s, x->t, points);
    if (job.mode != VALUE) {
        differentiate_hermitian(n, job, s, points, x, scratch);
        return outside;
    }
    for (ptrdiff_t j = 0; j < n; j++)
        f[j] = points[j].f;
    rebuild_square(n, s->right, f, x->first);
    return outside;
}
