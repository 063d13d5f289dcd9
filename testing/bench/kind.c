#include "kind.h"

#include "haar.h"

#include "support/mix.h"

#include <string.h>

static void clear(matrix a) { memset(a.data, 0, entry_count(a) * sizeof *a.data); }

/* The quotient of neighbours among n terms that fall from 1 to `last`. */
static real geometric_step(real last, int n) { return pow(last, 1.0 / greater(n - 1, 1)); }

static relation relation_of(problem p)
{
    switch (p) {
    case HEEVJ: return SIMILARITY;
    case TAKAGIJ: return CONGRUENCE;
    case SYEVJ: return REAL_SIMILARITY;
    default: return EQUIVALENCE;
    }
}

static void make_random(problem p, matrix a, random_stream *stream)
{
    (void)p;
    for (size_t k = 0; k < entry_count(a); k++)
        a.data[k] = random_scalar(stream);
}

/* Twins lie half the diagonal apart, because shearing neighbours that are equal changes nothing. */
static void make_paired(problem p, matrix a, random_stream *stream)
{
    const int distinct = (a.rows + 1) / 2;
    clear(a);
    for (int j = 0; j < distinct; j++)
        *entry(a, j, j) = is_unitary(p) ? random_real(stream) : random_scalar(stream);
    for (int j = distinct; j < a.rows; j++)
        *entry(a, j, j) = *entry(a, j - distinct, j - distinct);
    if (p == GEEVJ)
        shear_pairs(a);
    transform_randomly(p == GEEVJ ? SIMILARITY : relation_of(p), a, stream);
}

static void make_ring(problem p, matrix a, random_stream *stream)
{
    (void)p;
    const int n = a.rows;
    clear(a);
    for (int j = 0; j < n; j++)
        for (int offset = -1; offset <= 1; offset++)
            *entry(a, (j + offset + n) % n, j) = random_scalar(stream);
}

static void make_dominant(problem p, matrix a, random_stream *stream)
{
    make_random(p, a, stream);
    for (size_t k = 0; k < entry_count(a); k++)
        a.data[k] *= 0.1;
    for (int j = 0; j < a.rows; j++)
        *entry(a, j, j) += j;
}

static void make_low_rank(problem p, matrix a, random_stream *stream)
{
    clear(a);
    for (int j = 0; j < lesser(a.rows, 2); j++)
        *entry(a, j, j) = j + 1;
    transform_randomly(relation_of(p), a, stream);
}

static void make_decaying(problem p, matrix a, random_stream *stream)
{
    const real step = geometric_step(1e-12, a.rows);
    clear(a);
    for (int j = 0; j < a.rows; j++)
        *entry(a, j, j) = j == 0 ? 1 : step * *entry(a, j - 1, j - 1);
    transform_randomly(relation_of(p), a, stream);
}

static void make_graded(problem p, matrix a, random_stream *stream)
{
    const real step = geometric_step(1e-2, a.rows);
    real scale = 1;
    make_random(p, a, stream);
    for (int k = 0; k < a.rows; k++) {
        for (int j = 0; j < a.cols; j++) {
            *entry(a, k, j) *= scale;
            *entry(a, j, k) *= scale;
        }
        scale *= step;
    }
}

static const struct {
    const char *name;
    void (*make)(problem p, matrix a, random_stream *stream);
} recipes[KIND_COUNT] = {
    [RANDOM] = {"random", make_random},
    [PAIRED] = {"paired", make_paired},
    [RING] = {"ring", make_ring},
    [DOMINANT] = {"dominant", make_dominant},
    [LOW_RANK] = {"low-rank", make_low_rank},
    [DECAYING] = {"decaying", make_decaying},
    [GRADED] = {"graded", make_graded},
};

const char *kind_name(kind k) { return recipes[k].name; }

void generate(kind k, problem p, matrix a, random_stream *stream)
{
    recipes[k].make(p, a, stream);
    impose_symmetry(p, a);
}
