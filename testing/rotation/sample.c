#include "rotation/sample.h"

#include "support/random.h"

enum { DIGITS = sizeof(real) == sizeof(float) ? FLT_MANT_DIG : DBL_MANT_DIG };

static random_stream stream = {1};

static bool one_in(int count) { return random_below(&stream, count) == 0; }

static real small_power(int most_digits)
{
    return power_of_two(-random_below(&stream, most_digits + 1));
}

static scalar any_phase(bool is_real)
{
    if (is_real)
        return one_in(2) ? 1 : -1;
    return random_phase(&stream);
}

/* Of a modulus between size / 2 and size. */
static scalar entry_of_size(real size, bool is_real)
{
    const real length = size * (3 + random_real(&stream)) / 4;
    return length * any_phase(is_real);
}

static two_by_two dense_block(real size, bool is_real)
{
    two_by_two a;
    a.pp = entry_of_size(size, is_real);
    a.pq = entry_of_size(size, is_real);
    a.qp = entry_of_size(size, is_real);
    a.qq = entry_of_size(size, is_real);
    return a;
}

static two_by_two scaled(two_by_two a, real x)
{
    return (two_by_two){a.pp * x, a.pq * x, a.qp * x, a.qq * x};
}

/* Adds the symmetry, the surroundings and a scale at which the drivers sweep. */
static sample completed(enum problem problem, two_by_two a, real outer_size)
{
    const real scale = is_unitary(problem) && one_in(2) ? SCALE_TOP : 0x1p20F;
    sample s = {.problem = problem, .a = scaled(a, scale), .turns = !one_in(4)};
    if (has_symmetry(problem))
        s.a.qp = problem == HERMITIAN ? conjl(s.a.pq) : s.a.pq;
    s.columns = dense_block(outer_size * scale, false);
    s.rows = has_symmetry(problem) ? s.columns : dense_block(outer_size * scale, false);
    return s;
}

static scalar diagonal_entry(enum problem problem, real size, bool is_real)
{
    return entry_of_size(size, is_real || problem == HERMITIAN);
}

static real any_size(void) { return one_in(2) ? 1 : small_power(DIGITS); }

static real any_size_or_zero(void) { return one_in(8) ? 0 : any_size(); }

/* Of the same modulus as x, exactly or nearly. */
static scalar tied_with(scalar x, bool is_real)
{
    const real factor = one_in(2) ? 1 : 1 + small_power(DIGITS);
    return (one_in(2) ? x : conjugate(x)) * factor * any_phase(is_real || one_in(2));
}

sample any_pivot(enum problem problem)
{
    const bool is_real = one_in(4);
    two_by_two a;
    a.pp = diagonal_entry(problem, any_size_or_zero(), is_real);
    a.qq = one_in(4) ? tied_with((scalar)a.pp, is_real || problem == HERMITIAN)
                     : diagonal_entry(problem, any_size_or_zero(), is_real);
    a.pq = entry_of_size(any_size(), is_real);
    a.qp = entry_of_size(any_size_or_zero(), is_real);
    return completed(problem, one_in(2) || has_symmetry(problem) ? a : transposed(a), any_size());
}

sample graded_pivot(enum problem problem)
{
    const bool is_real = one_in(4);
    const real grade = small_power(DIGITS - 2) / 4;
    two_by_two a = dense_block(grade * any_size() / 4, is_real);
    a.pp = diagonal_entry(problem, 1, is_real);
    a.qq = diagonal_entry(problem, grade * grade, is_real);
    return completed(problem, one_in(2) ? a : (two_by_two){a.qq, a.qp, a.pq, a.pp}, 0);
}

sample dense_pivot(enum problem problem)
{
    two_by_two a = dense_block(1, false);
    a.pp = diagonal_entry(problem, 1, false);
    a.qq = diagonal_entry(problem, 1, false);
    return completed(problem, a, any_size());
}

sample normal_pivot(enum problem problem)
{
    const scalar phase = random_phase(&stream), mean = random_scalar(&stream);
    const scalar gap = phase * random_real(&stream);
    const scalar b = entry_of_size(1, has_symmetry(problem));
    return completed(problem, (two_by_two){mean + gap, phase * b, phase * conjugate(b), mean - gap},
                     0);
}
