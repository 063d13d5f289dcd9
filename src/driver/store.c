#include "driver/store.h"

void store_some_lanes(const view *to, int64_t first, unsigned lanes, const vreal *places,
                      ptrdiff_t rows, ptrdiff_t columns, const vscalar *from)
{
    const view v = *to;
    const real sign = v.conjugate ? -1 : 1;
    for (int lane = 0; lanes >> lane; lane++)
        for (ptrdiff_t j = 0; lanes >> lane & 1 && j < columns; j++) {
            real *const column = destination(v, first, lane, &places[j], v.column);
            for (ptrdiff_t i = 0; i < rows; i++) {
                real parts[PARTS];
                s_get(&from[at(rows, i, j)], lane, parts);
                for (int part = 0; part < PARTS; part++)
                    column[i * v.row + part] = parts[part] * (part ? sign : 1) + 0;
            }
        }
}

SPECIALIZED vreal pulled_in(vreal x, vreal ceiling)
{
    const vmask near = v_abs(x) * (1 - 16 * EPSILON) <= ceiling;
    return v_select(near, v_max(v_min(x, ceiling), -ceiling), x);
}

void pull_into_range(ptrdiff_t n, const vreal *unit, vscalar *values)
{
    const vreal ceiling = REAL_MAX * v_reciprocal_of_power(v_max(*unit, v_splat(1)));
    for (ptrdiff_t j = 0; j < n; j++)
        values[j] = s_of(pulled_in(values[j].re, ceiling), pulled_in(s_imag(values[j]), ceiling));
}
