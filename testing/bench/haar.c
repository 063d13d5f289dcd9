#include "haar.h"

/* The reflector I - v v^H with |v|^2 = 2, which acts on the lines from `first` on. */
typedef struct {
    int first;
    scalar *v; /* indexed by the line */
} reflector;

/* Without the search for infinities that C's own product makes. */
static inline scalar times(scalar x, scalar y)
{
    return scalar_of(real_part(x) * real_part(y) - imag_part(x) * imag_part(y),
                     real_part(x) * imag_part(y) + imag_part(x) * real_part(y));
}

/* Two independent normal deviates, by Marsaglia's polar method. */
static scalar random_normal(random_stream *stream)
{
    for (;;) {
        const scalar z = random_scalar(stream);
        const real square = squared_modulus(z);
        if (square > 0 && square < 1)
            return z * sqrt(-2 * log(square) / square);
    }
}

/* Makes h take its first unit vector to a uniformly random direction, up to a phase. */
static void draw(reflector h, int n, bool is_real, random_stream *stream)
{
    real square = 0;
    for (int i = h.first; i < n; i++) {
        const scalar z = random_normal(stream);
        h.v[i] = is_real ? real_part(z) : z;
        square += squared_modulus(h.v[i]);
    }
    const real norm = sqrt(square), lead = modulus(h.v[h.first]);
    const real scale = 1 / sqrt(norm * (norm + lead));
    h.v[h.first] *= 1 + norm / lead;
    for (int i = h.first; i < n; i++)
        h.v[i] *= scale;
}

/* Before this line, the matrix is still tridiagonal and has zeros where h acts. */
static int reach(reflector h) { return greater(h.first - 1, 0); }

/* A <- H A */
static void reflect_rows(reflector h, matrix a)
{
    for (int j = reach(h); j < a.cols; j++) {
        scalar product = 0;
        for (int i = h.first; i < a.rows; i++)
            product += times(conjugate(h.v[i]), *entry(a, i, j));
        for (int i = h.first; i < a.rows; i++)
            *entry(a, i, j) -= times(h.v[i], product);
    }
}

/* A <- A H, with room for A v in `product`. */
static void reflect_columns(reflector h, matrix a, scalar *product)
{
    for (int i = reach(h); i < a.rows; i++)
        product[i] = 0;
    for (int j = h.first; j < a.cols; j++)
        for (int i = reach(h); i < a.rows; i++)
            product[i] += times(*entry(a, i, j), h.v[j]);
    for (int j = h.first; j < a.cols; j++)
        for (int i = reach(h); i < a.rows; i++)
            *entry(a, i, j) -= times(product[i], conjugate(h.v[j]));
}

/* The reflectors lack a diagonal factor of random phases. A real one would only change signs. */
static void turn_phases(relation r, matrix a, random_stream *stream)
{
    for (int k = 0; k < a.rows; k++) {
        const scalar left = random_phase(stream);
        const scalar right = r == SIMILARITY   ? conjugate(left)
                             : r == CONGRUENCE ? left
                                               : random_phase(stream);
        for (int j = greater(k - 1, 0); j < lesser(k + 2, a.cols); j++) {
            *entry(a, k, j) *= left;
            *entry(a, j, k) *= right;
        }
    }
}

void transform_randomly(relation r, bool is_real, matrix a, random_stream *stream)
{
    const int n = a.rows;
    const matrix scratch = new_matrix(n, 2);
    if (!is_real)
        turn_phases(r, a, stream);
    for (reflector h = {n - 2, entry(scratch, 0, 0)}; h.first >= 0; h.first--) {
        draw(h, n, is_real, stream);
        reflect_rows(h, a);
        if (r == EQUIVALENCE)
            draw(h, n, is_real, stream);
        for (int i = h.first; r == CONGRUENCE && i < n; i++)
            h.v[i] = conjugate(h.v[i]);
        reflect_columns(h, a, entry(scratch, 0, 1));
    }
    free_matrix(scratch);
}
