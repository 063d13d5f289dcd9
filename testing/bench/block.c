#include "block.h"

#include <stdlib.h>
#include <string.h>

static const double nearby_distance = 1e-4; /* times a random matrix */

void allocate_block(block *b, const contender *contenders, int contender_count)
{
    size_t size = 0;
    bool warm = false;
    for (int k = 0; k < contender_count; k++) {
        const size_t own_size = 2 * contenders[k].precision->real_size;
        size = own_size > size ? own_size : size;
        warm |= contenders[k].warm;
    }
    /* Pages that no contender touches take no memory. The spare column is for OpenBLAS 0.3.21,
     * whose zgemv reads one stride past the end of a row. */
    const size_t columns = (size_t)b->count * (size_t)b->n + 1, entries = columns * (size_t)b->m;
    b->input = allocate_zeros(entries, sizeof(scalar));
    b->a = allocate_zeros(entries, size);
    b->values = allocate_zeros(columns, size);
    b->left = allocate_zeros(entries, size);
    b->right = allocate_zeros(columns * (size_t)b->n, size);
    b->reports = allocate_zeros((size_t)b->count, sizeof *b->reports);
    if (warm) {
        b->nearby = allocate_zeros(entries, sizeof(scalar));
        b->start = allocate_zeros(entries, size);
        b->start_vt = allocate_zeros(columns * (size_t)b->n, size);
    }
}

void free_block(const block *b)
{
    void *const arrays[] = {b->input, b->nearby, b->a,        b->values, b->left,
                            b->right, b->start,  b->start_vt, b->reports};
    for (size_t k = 0; k < sizeof arrays / sizeof *arrays; k++)
        free(arrays[k]);
}

static void fill(const block *b, kind k, double *parts, random_stream *stream)
{
    matrix a = {b->m, b->n, (scalar *)parts};
    for (int index = 0; index < b->count; index++, a.data += entry_count(a))
        generate(k, b->problem, a, stream);
}

void refill(const block *b, random_stream *stream)
{
    fill(b, b->kind, b->input, stream);
    if (b->nearby) {
        fill(b, RANDOM, b->nearby, stream);
        for (size_t k = 0; k < (size_t)2 * b->m * b->n * b->count; k++)
            b->nearby[k] = b->input[k] + nearby_distance * b->nearby[k];
    }
}

call call_on(const block *b, const contender *who)
{
    const problem p = who->is_peer ? lapack_problem(b->problem) : b->problem;
    const char *const with_vectors = p == GESVJ2 ? "SS" : p == GEEVJ ? "NV" : "VU";
    const char *const letters = !who->values_only ? with_vectors : reads_triangle(p) ? "NU" : "NN";
    const int64_t m = b->m, n = b->n;
    return (call){.problem = p,
                  .level = BATCH_LEVEL,
                  .layout = JACPACK_COL_MAJOR,
                  .letters = {letters[0], letters[1]},
                  .m = b->m,
                  .n = b->n,
                  .a = {b->a, b->m, m * n},
                  .values = {b->values, 1, n},
                  .left = {b->left, b->m, m * n},
                  .right = {b->right, b->n, n * n},
                  .count = b->count,
                  .reports = b->reports};
}

static void spoil(operand output, size_t size, int count)
{
    memset(output.data, 0xff, (size_t)(output.stride * count) * size);
}

void restore(const call *c, const precision *in, const double *source, int count)
{
    in->load(c->a.data, source, (size_t)(2 * c->a.stride * count));
    spoil(c->values, value_size(c, in), count);
    spoil((operand){c->reports, 1, 1}, sizeof *c->reports, count);
    if (c->problem == GESVJ2)
        spoil(c->left, 2 * in->real_size, count);
    if (!reads_triangle(c->problem))
        spoil(c->right, 2 * in->real_size, count);
}
