/* Copies of the caller's matrices, on which a failure does no harm. */
#ifndef JACPACK_LAPACK_COPIES_H
#define JACPACK_LAPACK_COPIES_H

#include "drivers.h"

#include <stdlib.h>
#include <string.h>

/* Room on the stack for a small call, and on the heap for another. */
typedef struct {
    scalar *heap;
    scalar stack[4096 / sizeof(scalar)];
} room;

/* Returns NULL if there is no memory. Either way, leave_room() must follow. */
static inline scalar *take_room(room *r, int entries)
{
    const size_t bytes = (size_t)entries * sizeof(scalar);
    r->heap = bytes > sizeof r->stack ? malloc(bytes) : NULL;
    return bytes > sizeof r->stack ? r->heap : r->stack;
}

static inline void leave_room(room *r) { free(r->heap); }

static inline void copy_matrix(int m, int n, const scalar *from, ptrdiff_t ld_from, scalar *to,
                               ptrdiff_t ld_to)
{
    for (int j = 0; j < n; j++)
        memcpy(to + j * ld_to, from + j * ld_from, (size_t)m * sizeof *to);
}

/* The leading dimension that stands for LAPACK's packed storage: the columns follow one another. */
enum { LD_PACKED = -1 };

/* Only `from` may be packed. */
static inline void copy_triangle(bool upper, int n, const scalar *from, ptrdiff_t ld_from,
                                 scalar *to, ptrdiff_t ld_to)
{
    ptrdiff_t copied = 0;
    for (int j = 0; j < n; j++) {
        const int top = upper ? 0 : j, rows = upper ? j + 1 : n - j;
        const ptrdiff_t start = ld_from == LD_PACKED ? copied : top + j * ld_from;
        memcpy(to + top + j * ld_to, from + start, (size_t)rows * sizeof *to);
        copied += rows;
    }
}

#endif
