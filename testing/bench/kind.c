#include "kind.h"

#include "haar.h"

#include "support/mix.h"

#include <string.h>

static void clear(matrix a) { memset(a.data, 0, entry_count(a) * sizeof *a.data); }

/* The quotient of neighbours among n terms that fall from 1 to `last`. */
static real geometric_step(real last, int n) { return pow(last, 1.0 / greater(n - 1, 1)); }

static void hide_values(family f, matrix a, random_stream *stream)
{
    const relation r = f.problem == HEEVJ          ? SIMILARITY
                       : reads_triangle(f.problem) ? CONGRUENCE
                                                   : EQUIVALENCE;
    transform_randomly(r, f.is_real || f.problem == SYEVJ, a, stream);
}

static scalar random_entry(family f, random_stream *stream)
{
    return f.is_real ? random_real(stream) : random_scalar(stream);
}

/* X A X^-1 for a diagonal A, with blocks [[1, sqrt(1/2)], [0, 1]] in X, whose condition is 2. */
static void shear_real_pairs(matrix a)
{
    for (int j = 0; j + 1 < a.rows; j += 2)
        *entry(a, j, j + 1) = sqrt(0.5) * (*entry(a, j + 1, j + 1) - *entry(a, j, j));
}

static void make_random(family f, matrix a, random_stream *stream)
{
    for (size_t k = 0; k < entry_count(a); k++)
        a.data[k] = random_entry(f, stream);
}

/* Twins lie half the diagonal apart, because shearing neighbours that are equal changes nothing. */
static void make_paired(family f, matrix a, random_stream *stream)
{
    const int distinct = (a.rows + 1) / 2;
    clear(a);
    for (int j = 0; j < distinct; j++)
        *entry(a, j, j) = is_unitary(f.problem) ? random_real(stream) : random_entry(f, stream);
    for (int j = distinct; j < a.rows; j++)
        *entry(a, j, j) = *entry(a, j - distinct, j - distinct);
    if (f.problem == GEEVJ) {
        (f.is_real ? shear_real_pairs : shear_pairs)(a);
        transform_randomly(SIMILARITY, f.is_real, a, stream);
    } else {
        hide_values(f, a, stream);
    }
}

static void make_ring(family f, matrix a, random_stream *stream)
{
    const int n = a.rows;
    clear(a);
    for (int j = 0; j < n; j++)
        for (int offset = -1; offset <= 1; offset++)
            *entry(a, (j + offset + n) % n, j) = random_entry(f, stream);
}

static void make_dominant(family f, matrix a, random_stream *stream)
{
    make_random(f, a, stream);
    for (size_t k = 0; k < entry_count(a); k++)
        a.data[k] *= 0.1;
    for (int j = 0; j < a.rows; j++)
        *entry(a, j, j) += j;
}

static void make_low_rank(family f, matrix a, random_stream *stream)
{
    clear(a);
    for (int j = 0; j < lesser(a.rows, 2); j++)
        *entry(a, j, j) = j + 1;
    hide_values(f, a, stream);
}

static void make_decaying(family f, matrix a, random_stream *stream)
{
    const real step = geometric_step(1e-12, a.rows);
    clear(a);
    for (int j = 0; j < a.rows; j++)
        *entry(a, j, j) = j == 0 ? 1 : step * *entry(a, j - 1, j - 1);
    hide_values(f, a, stream);
}

static void make_graded(family f, matrix a, random_stream *stream)
{
    const real step = geometric_step(1e-2, a.rows);
    real scale = 1;
    make_random(f, a, stream);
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
    void (*make)(family f, matrix a, random_stream *stream);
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

void generate(kind k, family f, matrix a, random_stream *stream)
{
    recipes[k].make(f, a, stream);
    impose_symmetry(f.problem, a);
}

/* x <- U^H x U for a unit upper triangular U: twice, x <- (x U)^H. */
static void apply_congruence(matrix u, matrix x)
{
    for (int side = 0; side < 2; side++) {
        for (int j = x.cols - 1; j > 0; j--)
            for (int k = 0; k < j; k++)
                for (int i = 0; i < x.rows; i++)
                    *entry(x, i, j) += *entry(x, i, k) * *entry(u, k, j);
        const matrix adjoint = adjoint_of(x);
        memcpy(x.data, adjoint.data, entry_count(x) * sizeof *x.data);
        free_matrix(adjoint);
    }
    impose_symmetry(HEEVJ, x);
}

void make_pencil(family f, matrix a, matrix b, random_stream *stream)
{
    const matrix u = new_matrix(a.rows, a.cols);
    clear(b);
    for (int j = 0; j < a.cols; j++) {
        *entry(b, j, j) = 1;
        for (int i = 0; i < j; i++)
            *entry(u, i, j) = random_entry(f, stream) * (0.5 / sqrt(a.rows));
    }
    apply_congruence(u, a);
    apply_congruence(u, b);
    free_matrix(u);
}
