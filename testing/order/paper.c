#include "order/paper.h"

#include <complex.h>
#include <math.h>

typedef double complex number;

typedef struct {
    number x11, x12, x21, x22;
} two_by_two;

/* A becomes left A right, with sigma on its diagonal; V becomes v V, and W becomes w W. */
typedef struct {
    two_by_two left, right, v, w;
    number sigma1, sigma2;
} step;

static double squared(number x) { return creal(x) * creal(x) + cimag(x) * cimag(x); }

static number phase_of(number x) { return x == 0 ? 1 : x / cabs(x); }

/* The root of a negative number is a positive multiple of i, whichever sign its zero has. */
static number principal_root(number x) { return csqrt(cimag(x) == 0 ? creal(x) : x); }

static two_by_two conjugated(two_by_two x)
{
    return (two_by_two){conj(x.x11), conj(x.x12), conj(x.x21), conj(x.x22)};
}

static two_by_two adjoint(two_by_two x)
{
    return conjugated((two_by_two){x.x11, x.x21, x.x12, x.x22});
}

/* Delta + D, with D = +-sqrt(Delta^2 + product) and the sign that makes it larger. */
static number larger_denominator(number delta, number product)
{
    const number d = principal_root(delta * delta + product);
    return creal(conj(delta) * d) >= 0 ? delta + d : delta - d;
}

/* Section 4.1, for Hermitian, symmetric and general matrices. */
static step eigenvalue_step(two_by_two a)
{
    const number denominator = larger_denominator((a.x11 - a.x22) / 2, a.x12 * a.x21);
    const number t1 = a.x12 / denominator, t2 = a.x21 / denominator;
    const number delta = a.x12 * a.x21 / denominator;
    const number c = 1 / principal_root(1 + t1 * t2);
    const two_by_two u = {c, t1 * c, -t2 * c, c}, inverse = {c, -t1 * c, t2 * c, c};
    return (step){u, inverse, u, u, a.x11 + delta, a.x22 - delta};
}

/* Section 4.2, with Delta and D in units of A_12, which makes them real. Where the phase is 0 / 0
 * any will do, and the paper's example has 1. */
static step takagi_step(two_by_two a)
{
    const number direction = conj(a.x11) * a.x12 + a.x22 * conj(a.x12), phase = phase_of(direction);
    const bool is_tie = direction != 0 && squared(a.x11) == squared(a.x22);
    const double delta = is_tie ? 0 : creal((phase * a.x11 - conj(phase) * a.x22) / (2 * a.x12));
    const double t = 1 / creal(larger_denominator(delta, 1));
    const double c = 1 / sqrt(1 + t * t);
    const two_by_two u = {c, t * c * phase, -t * c * conj(phase), c};
    const number sigma1 = a.x11 + t * a.x12 * conj(phase), sigma2 = a.x22 - t * a.x12 * phase;
    return (step){conjugated(u), adjoint(u), u, u, sigma1, sigma2};
}

/* t_V of section 5. Where Delta + D cancels, the equal (D - Delta) / conj(M) is taken. */
static number svd_tangent(two_by_two a, double sign)
{
    const number m = conj(a.x11) * a.x21 + a.x22 * conj(a.x12);
    const double delta =
        ((squared(a.x11) - squared(a.x22)) + (squared(a.x12) - squared(a.x21))) / 2;
    const double d = sign * hypot(delta, cabs(m));
    return delta * sign >= 0 ? m / (delta + d) : (d - delta) / conj(m);
}

static two_by_two svd_rotation(number t)
{
    const double c = 1 / sqrt(1 + squared(t));
    return (two_by_two){c, t * c, -conj(t) * c, c};
}

/* Section 5. The denominators are larger with the sign of Delta_V + Delta_W. */
static step svd_step(two_by_two a)
{
    const double sign = squared(a.x11) >= squared(a.x22) ? 1 : -1;
    const number t_v = svd_tangent(a, sign);
    const number t_w = svd_tangent((two_by_two){a.x11, a.x21, a.x12, a.x22}, sign);
    const two_by_two v = svd_rotation(t_v), w = svd_rotation(t_w);
    const double ratio = creal(v.x11) / creal(w.x11);
    const number sigma1 = ratio * (a.x11 + conj(t_v) * a.x21);
    const number sigma2 = ratio * (a.x22 - t_v * a.x12);
    return (step){conjugated(v), adjoint(w), v, w, sigma1, sigma2};
}

static void multiply_rows(two_by_two g, int n, paper_matrix *x, int p, int q)
{
    for (int j = 0; j < n; j++) {
        const number first = x->at[p][j], second = x->at[q][j];
        x->at[p][j] = g.x11 * first + g.x12 * second;
        x->at[q][j] = g.x21 * first + g.x22 * second;
    }
}

static void multiply_columns(two_by_two g, int n, paper_matrix *x, int p, int q)
{
    for (int i = 0; i < n; i++) {
        const number first = x->at[i][p], second = x->at[i][q];
        x->at[i][p] = first * g.x11 + second * g.x21;
        x->at[i][q] = first * g.x12 + second * g.x22;
    }
}

/* The problems with a symmetry read the upper triangle alone. */
static two_by_two pivot_of(problem kind, const paper_matrix *a, int p, int q)
{
    const number app = a->at[p][p], apq = a->at[p][q], aqq = a->at[q][q];
    if (kind == HEEVJ)
        return (two_by_two){creal(app), apq, conj(apq), creal(aqq)};
    return (two_by_two){app, apq, reads_triangle(kind) ? apq : a->at[q][p], aqq};
}

/* Far below rounding, so that the smallest values of a graded matrix are final too. */
static bool is_diagonal(two_by_two a)
{
    return squared(a.x12) + squared(a.x21) <= 1e-60 * (squared(a.x11) + squared(a.x22));
}

/* Returns whether there was anything to rotate. */
static bool rotate(problem kind, int n, paper_matrix *a, paper_result *result, int p, int q)
{
    const two_by_two pivot = pivot_of(kind, a, p, q);
    if (is_diagonal(pivot))
        return false;
    const step s = kind == GESVJ2    ? svd_step(pivot)
                   : kind == TAKAGIJ ? takagi_step(pivot)
                                     : eigenvalue_step(pivot);
    multiply_rows(s.left, n, a, p, q);
    multiply_columns(s.right, n, a, p, q);
    a->at[p][p] = s.sigma1;
    a->at[q][q] = s.sigma2;
    a->at[p][q] = a->at[q][p] = 0;
    multiply_rows(s.v, n, &result->v, p, q);
    if (kind == GESVJ2)
        multiply_rows(s.w, n, &result->w, p, q);
    return true;
}

static bool has_finite_diagonal(int n, const paper_matrix *a)
{
    double sum = 0;
    for (int i = 0; i < n; i++)
        sum += squared(a->at[i][i]);
    return isfinite(sum);
}

static bool converges(problem kind, int n, paper_matrix *a, paper_result *result)
{
    enum { MOST_SWEEPS = 50 };
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++)
            result->v.at[i][j] = result->w.at[i][j] = i == j;
    for (int sweep = 0; sweep < MOST_SWEEPS && has_finite_diagonal(n, a); sweep++) {
        bool rotated = false;
        for (int p = 0; p < n; p++)
            for (int q = p + 1; q < n; q++)
                rotated |= rotate(kind, n, a, result, p, q);
        if (!rotated)
            return true;
    }
    return false;
}

static void scale_row(paper_matrix *x, int i, int n, number factor)
{
    for (int j = 0; j < n; j++)
        x->at[i][j] *= factor;
}

static void take_value(problem kind, int n, number diagonal, int i, paper_result *result)
{
    result->d[i] = kind == HEEVJ ? creal(diagonal) : is_unitary(kind) ? cabs(diagonal) : diagonal;
    if (kind == GESVJ2)
        scale_row(&result->w, i, n, phase_of(diagonal));
    if (kind == TAKAGIJ)
        scale_row(&result->v, i, n, principal_root(phase_of(diagonal)));
}

bool paper_decompose(problem p, int m, int n, const paper_matrix *a, paper_result *result)
{
    const bool is_wide = m < n;
    paper_matrix square = {0}; /* a tall matrix is padded, and a wide one transposed first */
    for (int i = 0; i < m; i++)
        for (int j = 0; j < n; j++)
            square.at[is_wide ? j : i][is_wide ? i : j] = a->at[i][j];
    if (!converges(p, is_wide ? n : m, &square, result))
        return false;
    if (is_wide) {
        const paper_matrix v = result->v;
        result->v = result->w;
        result->w = v;
    }
    for (int i = 0; i < (is_wide ? m : n); i++)
        take_value(p, n, square.at[i][i], i, result);
    return true;
}
