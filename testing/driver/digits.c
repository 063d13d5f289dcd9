#include "driver/digits.h"

#include <stdlib.h>

real largest_modulus(matrix values)
{
    real largest = 0;
    for (int j = 0; j < values.rows; j++)
        largest = worse(largest, modulus(values.data[j]));
    return largest;
}

static int ascending(const void *first, const void *second)
{
    const real x = real_part(*(const scalar *)first), y = real_part(*(const scalar *)second);
    return (x > y) - (x < y);
}

void sort_real_values(matrix values)
{
    qsort(values.data, (size_t)values.rows, sizeof(scalar), ascending);
}

real_errors real_errors_of(matrix computed, matrix exact, bool is_graded)
{
    const real norm = worse(largest_modulus(exact), REAL_MIN);
    const real least = is_graded ? 0 : norm * in_working_precision(1e-16);
    const matrix values = copy_of(computed);
    sort_real_values(values);
    real_errors e = {.all_promised = true};
    for (int j = 0; j < values.rows; j++) {
        const real size = modulus(exact.data[j]), error = modulus(values.data[j] - exact.data[j]);
        e.normwise = worse(e.normwise, error / norm);
        if (size < norm / 16)
            e.of_small = worse(e.of_small, error / norm);
        if (size == 0)
            e.zero = worse(e.zero, error / norm);
        if (size > 0 || error > 2 * least_share() * norm)
            e.any = worse(e.any, error / size);
        if (size > least)
            e.promised = worse(e.promised, error / size);
        e.all_promised &= size > least;
    }
    free_matrix(values);
    return e;
}

/* A NaN counts as an infinite error. */
static real relative_error(scalar value, scalar exact, real norm)
{
    const real error =
        value == exact ? 0 : modulus(value - exact) / (exact == 0 ? norm : modulus(exact));
    return is_nan(error) ? (real)INFINITY : error;
}

/* An exact value, in the search for a chain of exchanges that frees a place for one more value. */
typedef struct {
    int partner;  /* the computed value that it has, or -1 */
    int previous; /* the place whose partner would move here, or -1 for the new value */
    real cost;    /* the worst error along that chain */
    bool is_final;
} place;

/* Offers the value to each place. Returns the cheapest place that is not yet final. */
static int offer(scalar value, int from, matrix exact, real norm, place places[])
{
    int best = -1;
    for (int k = 0; k < exact.rows; k++) {
        if (places[k].is_final)
            continue;
        const real cost =
            worse(relative_error(value, exact.data[k], norm), from < 0 ? 0 : places[from].cost);
        if (from < 0 || cost < places[k].cost)
            places[k] = (place){places[k].partner, from, cost, false};
        if (best < 0 || places[k].cost < places[best].cost)
            best = k;
    }
    return best;
}

/* Dijkstra's search, with the maximum for the sum. Returns the cost of the chain. */
static real add_value(int j, matrix values, matrix exact, real norm, place places[])
{
    for (int k = 0; k < exact.rows; k++)
        places[k].is_final = false;
    int end = offer(values.data[j], -1, exact, norm, places);
    while (places[end].partner >= 0) {
        places[end].is_final = true;
        end = offer(values.data[places[end].partner], end, exact, norm, places);
    }
    for (int k = end; k >= 0; k = places[k].previous)
        places[k].partner = places[k].previous < 0 ? j : places[places[k].previous].partner;
    return places[end].cost;
}

real worst_relative_error(matrix values, matrix exact, real norm)
{
    place *const places = allocate_zeros((size_t)exact.rows, sizeof(place));
    for (int k = 0; k < exact.rows; k++)
        places[k].partner = -1;
    real worst = 0;
    for (int j = 0; j < exact.rows; j++)
        worst = worse(worst, add_value(j, values, exact, norm, places));
    free(places);
    return worst;
}
