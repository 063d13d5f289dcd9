/* Compiled for complex lanes, or the scalar kernel. */
#include "refine/roots.h"

#include "base/twofold.h"
#include "start/balance.h"

/* A root under this counts as zero. */
#define LEAST_ROOT (REAL_MIN / (EPSILON * EPSILON))

/* A product of n factors needs more range than a number has. */
typedef struct {
    vscalar mantissa;
    vbits exponent;
} wide_number;

static wide_number wide_times(wide_number x, vscalar factor)
{
    const vscalar product = s_mul(x.mantissa, factor);
    const vreal unit = v_unit(s_abs_below(product), 1);
    return (wide_number){s_scale(product, v_reciprocal_of_power(unit)),
                         x.exponent + v_exponent(unit)};
}

/* It is kept between about LEAST_ROOT eps and SCALE_TOP, unless it is zero. */
static vscalar wide_quotient(wide_number x, wide_number y)
{
    const vreal power = v_power(x.exponent - y.exponent, LEAST_ROOT * EPSILON, SCALE_TOP);
    return s_scale(s_mul(x.mantissa, s_reciprocal(y.mantissa)), power);
}

/* The guesses lie in lanes, the doubtful ones first. */
typedef struct {
    const root_problem *p;
    ptrdiff_t count, packs;     /* of the doubtful ones */
    vscalar *nodes, *errors;    /* the guesses; Weierstrass's corrections */
    twofold_scalar *inverses;   /* of the mantissas of the subdiagonal */
    twofold_scalar *minors;     /* scratch */
    wide_number one, mantissas; /* 1, and the product of those */
} search;

SPECIALIZED vscalar node_at(const vscalar *nodes, ptrdiff_t i)
{
    const vscalar *const x = &nodes[i / WIDTH];
    return s_of(v_splat(v_lane(x->re, (int)(i % WIDTH))), v_splat(v_lane(x->im, (int)(i % WIDTH))));
}

/* The numbers of the guesses in a pack. */
SPECIALIZED vreal numbers_in(ptrdiff_t pack_number)
{
    vreal numbers = v_splat(0);
    for (int lane = 0; lane < WIDTH; lane++)
        v_set(&numbers, lane, (real)(pack_number * WIDTH + lane));
    return numbers;
}

SPECIALIZED twofold_scalar matrix_entry(int parts, const root_problem *p, ptrdiff_t i, ptrdiff_t j)
{
    const ptrdiff_t re = (i + j * p->leading) * parts * p->width, im = re + p->width;
    return (twofold_scalar){s_of(v_splat(p->high[re]), v_splat(parts == 2 ? p->high[im] : 0)),
                            s_of(v_splat(p->low[re]), v_splat(parts == 2 ? p->low[im] : 0))};
}

/* det(z - H). Hyman divides each new minor by an entry of the subdiagonal. Here the earlier ones
 * take its power of two instead, so that it may be zero. */
SPECIALIZED wide_number determinant_in(int parts, const search *s, vscalar z)
{
    const ptrdiff_t n = s->p->n;
    twofold_scalar *const x = s->minors;
    wide_number result = s->mantissas;
    vreal factor = v_splat(1), largest = v_splat(SCALE_TOP);
    x[0] = t_of(s_real(largest));
    result.exponent -= v_exponent(largest);
    for (ptrdiff_t k = 0;; k++) {
        twofold sum = {k_zero(), k_zero()};
        for (ptrdiff_t i = 0; i <= k; i++) {
            const twofold_scalar h = matrix_entry(parts, s->p, i, k);
            const twofold_scalar y = x[i] = i < k ? t_scale(x[i], factor) : x[i];
            if (parts == 2)
                sum.low = k_fma(y.high, h.low, k_fma(y.low, h.high, sum.low));
            else
                sum.low = k_madd(y.high, h.low.re, k_madd(y.low, h.high.re, sum.low));
            sum = parts == 2 ? add_scalar_product(sum, y.high, h.high)
                             : add_product(sum, y.high, h.high.re);
        }
        twofold_scalar minor = t_fma(x[k], t_of(z), t_neg((twofold_scalar){sum.high, sum.low}));
        if (k == n - 1)
            return wide_times(result, minor.high);
        const vreal power = v_binade(s_abs_below(matrix_entry(parts, s->p, k + 1, k).high));
        minor = t_fma(minor, s->inverses[k], t_zero());
        largest = v_max(largest * power, s_abs_below(minor.high));
        const vreal unit = v_unit(largest, SCALE_TOP), scale = v_reciprocal_of_power(unit);
        x[k + 1] = t_scale(minor, scale);
        factor = power * scale, largest *= scale;
        result.exponent += v_exponent(unit);
    }
}

static wide_number determinant(const search *s, vscalar z)
{
    return s->p->parts == 2 ? determinant_in(2, s, z) : determinant_in(1, s, z);
}

/* z less guess i, but at least a rounding. */
SPECIALIZED vscalar distance_to(const search *s, vscalar z, ptrdiff_t i)
{
    const vscalar distance = s_sub(z, node_at(s->nodes, i));
    const vreal least = v_max(s_abs_below(z), v_splat(LEAST_ROOT)) * EPSILON;
    return s_select(s_abs_below(distance) < least, s_real(least), distance);
}

/* Sets the errors. Returns the sum of those that are above an eighth of the accuracy. */
static real find_errors(const search *s)
{
    vreal sums = v_splat(0);
    for (ptrdiff_t g = 0; g < s->packs; g++) {
        const vscalar z = s->nodes[g];
        const vreal numbers = numbers_in(g);
        wide_number distances = s->one;
        for (ptrdiff_t i = 0; i < s->p->n; i++)
            distances = wide_times(distances,
                                   s_select(numbers == (real)i, s_splat(1), distance_to(s, z, i)));
        s->errors[g] =
            s_keep(numbers < (real)s->count, wide_quotient(determinant(s, z), distances));
        const vreal size = s_abs_above(s->errors[g]);
        sums += v_keep(v_not(size <= s_abs_below(z) * (s->p->accuracy / 8) + 2 * LEAST_ROOT), size);
    }
    real sum = 0;
    for (int lane = 0; lane < WIDTH; lane++)
        sum += v_lane(sums, lane);
    return sum;
}

/* The step of Ehrlich and Aberth, in the form of Boersch-Supan (Numer. Math. 14, 1970), which needs
 * no derivative. */
static void take_step(const search *s, vscalar *next)
{
    for (ptrdiff_t g = 0; g < s->packs; g++) {
        const vreal numbers = numbers_in(g);
        vscalar sum = s_splat(1);
        for (ptrdiff_t i = 0; i < s->count; i++)
            sum = s_fma(s_keep(numbers != (real)i, node_at(s->errors, i)),
                        s_reciprocal(distance_to(s, s->nodes[g], i)), sum);
        next[g] = s_fnma(s->errors[g], s_reciprocal(sum), s->nodes[g]);
        next[g] = s_select((numbers < (real)s->count) & (s_abs_above(next[g]) <= SCALE_TOP),
                           next[g], s->nodes[g]);
    }
    memcpy(s->nodes, next, (size_t)s->packs * sizeof *next);
}

/* Returns whether it converged; if not, the guesses are the best that it met. It gives up when the
 * errors are those of doubled precision, and so no longer fall. */
static bool iterate_roots(const search *s, int most_steps, vscalar *best, vscalar *spare)
{
    enum { PATIENCE = 12 };
    const size_t bytes = (size_t)s->packs * sizeof *best;
    real least = REAL_MAX;
    memcpy(best, s->nodes, bytes);
    for (int steps = 0, last_gain = 0; steps < most_steps && steps < last_gain + PATIENCE;
         steps++) {
        const real error = find_errors(s);
        if (error < least) {
            least = error, last_gain = steps;
            memcpy(best, s->nodes, bytes);
        }
        take_step(s, spare);
        if (error == 0)
            return true;
    }
    memcpy(s->nodes, best, bytes);
    return false;
}

/* Numbers of modulus 1, no two alike or conjugate, that part equal guesses and break symmetries. */
static vscalar directions_in(ptrdiff_t pack_number)
{
    const vreal tangent = (numbers_in(pack_number) + 1) * 0.7F;
    vscalar x = s_scale(s_of(1 - tangent * tangent, 2 * tangent), 1 / (1 + tangent * tangent));
    for (int k = 0; k < 6; k++)
        x = s_mul(x, x);
    return x;
}

/* The modulus of the root that has so many smaller ones, within a factor of about n. Doubling z
 * doubles the determinant for each root that lies inside (Jensen). */
static vreal find_radius(const search *s, vbits smaller)
{
    vreal low = v_splat(LEAST_ROOT), high = v_splat(SCALE_TOP);
    while (v_any(high > 4 * low)) {
        const vreal middle = v_sqrt(low) * v_sqrt(high);
        const vscalar z = s_of(middle * 0.28F, middle * 0.96F);
        wide_number inner = determinant(s, z);
        inner.exponent += smaller;
        const vmask above = s_norm(wide_quotient(determinant(s, s_add(z, z)), inner)) > 2;
        high = v_select(above, middle, high), low = v_select(above, low, middle);
    }
    return low;
}

/* The iteration gains only a fixed factor with each step while a guess has the wrong scale. */
static void restart(const search *s, vscalar *next)
{
    find_errors(s);
    for (ptrdiff_t g = 0; g < s->packs; g++) {
        const vreal numbers = numbers_in(g), size = s_abs_above(s->nodes[g]);
        const vreal error = v_min(s_abs_above(s->errors[g]), size),
                    reach = v_splat((real)(2 * s->p->n));
        next[g] = s_fma(directions_in(g), s_real(error / 2), s->nodes[g]);
        if (!v_any(16 * (real)s->p->n * error > size))
            continue;
        vbits smaller = s->one.exponent;
        for (ptrdiff_t i = 0; i < s->p->n; i++) {
            const vreal other = s_abs_above(node_at(s->nodes, i));
            smaller +=
                v_exponent(1 + v_count((other < size) | ((other == size) & (numbers > (real)i))));
        }
        const vreal radius = find_radius(s, smaller);
        const vmask astray =
            (numbers < (real)s->count) &
            ((size > radius * reach) | (radius > size * reach) | (radius == LEAST_ROOT));
        next[g] = s_select(astray, s_scale(directions_in(g), radius), next[g]);
    }
    memcpy(s->nodes, next, (size_t)s->packs * sizeof *next);
}

static vscalar *take_nodes(arena *memory, ptrdiff_t n)
{
    const size_t room = array_room((n + WIDTH - 1) / WIDTH, sizeof(vscalar));
    return memset(arena_take(memory, room), 0, room);
}

static search begin_search(const root_problem *p, arena *memory)
{
    search s = {p, .one = {s_splat(1), v_exponent(v_splat(1))}};
    s.nodes = take_nodes(memory, p->n), s.errors = take_nodes(memory, p->n);
    s.inverses = arena_take(memory, array_room(p->n, sizeof *s.inverses));
    s.minors = arena_take(memory, array_room(p->n, sizeof *s.minors));
    s.mantissas = s.one;
    for (ptrdiff_t j = 0, fixed = p->n; j < p->n; j++) {
        const ptrdiff_t i = p->doubtful[j * p->width] > 0 ? s.count++ : --fixed;
        const real *const value = p->values + 2 * j * p->width;
        s_set(&s.nodes[i / WIDTH], (int)(i % WIDTH), (const real[]){value[0], value[p->width]});
        if (j + 1 == p->n)
            break;
        const twofold_scalar below = matrix_entry(p->parts, p, j + 1, j);
        const vreal size = s_abs_below(below.high);
        const twofold_scalar mantissa = v_any(size >= REAL_MIN)
                                            ? t_scale(below, v_reciprocal_of_power(v_binade(size)))
                                            : t_of(s_splat(1));
        s.inverses[j] = t_reciprocal(mantissa);
        s.mantissas = wide_times(s.mantissas, mantissa.high);
    }
    s.packs = (s.count + WIDTH - 1) / WIDTH;
    return s;
}

/* Good guesses take a step or two. Errors of eps in the matrix take about 20 more to undo. */
void find_roots(const root_problem *p, arena scratch)
{
    enum { FIRST_STEPS = 4, MOST_STEPS = 64 };
    const search s = begin_search(p, &scratch);
    vscalar *const best = take_nodes(&scratch, p->n), *const spare = take_nodes(&scratch, p->n);
    for (ptrdiff_t g = 0; g < s.packs; g++) {
        const vreal apart =
            v_fma(s_abs_below(s.nodes[g]), v_splat(4 * EPSILON), v_splat(LEAST_ROOT / 4));
        s.nodes[g] = s_fma(directions_in(g), s_real(v_keep(numbers_in(g) < (real)s.count, apart)),
                           s.nodes[g]);
    }
    if (!iterate_roots(&s, FIRST_STEPS, best, spare)) {
        restart(&s, spare);
        iterate_roots(&s, MOST_STEPS, best, spare);
    }
    for (ptrdiff_t j = 0, i = 0; j < p->n; j++)
        if (p->doubtful[j * p->width] > 0) {
            const vscalar z = node_at(s.nodes, i++),
                          root = s_keep(s_abs_below(z) > 16 * LEAST_ROOT, z);
            p->values[2 * j * p->width] = v_lane(root.re, 0);
            p->values[(2 * j + 1) * p->width] = v_lane(root.im, 0);
        }
}

bool are_roots(const root_problem *p, arena scratch)
{
    const search s = begin_search(p, &scratch);
    for (ptrdiff_t i = 0; i < s.count; i++)
        if (!v_any(s_abs_below(node_at(s.nodes, i)) * p->accuracy > 16 * LEAST_ROOT))
            return false;
    return find_errors(&s) == 0;
}
