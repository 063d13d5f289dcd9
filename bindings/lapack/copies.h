/* Copies of the caller's matrices, on which a failure does no harm. */
#ifndef JACPACK_LAPACK_COPIES_H
#define JACPACK_LAPACK_COPIES_H

#include "answers.h"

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

static inline void copy_matrix(int m, int n, array from, array to)
{
    for (int j = 0; j < n; j++)
        memcpy(to.entries + j * to.ld, from.entries + j * from.ld, (size_t)m * sizeof(scalar));
}

/* Only `from` may be packed. */
static inline void copy_triangle(bool upper, int n, array from, array to)
{
    ptrdiff_t copied = 0;
    for (int j = 0; j < n; j++) {
        const int top = upper ? 0 : j, rows = upper ? j + 1 : n - j;
        const ptrdiff_t start = from.ld == LD_PACKED ? copied : top + j * from.ld;
        memcpy(to.entries + top + j * to.ld, from.entries + start, (size_t)rows * sizeof(scalar));
        copied += rows;
    }
}

#endif
