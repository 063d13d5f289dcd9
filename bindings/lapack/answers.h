/* LAPACK's calls in JACPACK's terms. Each function answers only a call that is sound, that JACPACK
 * is faster at, and that it solves without fault; it returns whether it did. Until then it changes
 * no input, so that any other call can go to the next LAPACK as it came. So do bad arguments, which
 * reach XERBLA under the right name, and queries: an answer needs none of the caller's workspace.
 */
#ifndef JACPACK_LAPACK_ANSWERS_H
#define JACPACK_LAPACK_ANSWERS_H

#include "base/precision.h"
#include "routine.h"

/* The real routines say "sy" and "sp" for "he" and "hp", take no RWORK, and return complex values
 * in two arrays. */
#ifdef JACPACK_REAL
#define FULL(kind, rest) kind(sy##rest)
#define PACKED(kind, rest) kind(sp##rest)
#define WITH_COMPLEX(...)
#define WITH_REAL(...) __VA_ARGS__
#else
#define FULL(kind, rest) kind(he##rest)
#define PACKED(kind, rest) kind(hp##rest)
#define WITH_COMPLEX(...) __VA_ARGS__
#define WITH_REAL(...)
#endif

typedef api_scalar scalar;

static inline bool is(char letter, char capital) { return (letter & ~('a' - 'A')) == capital; }

typedef struct {
    scalar *entries;
    int64_t ld;
} array;

/* The leading dimension that stands for LAPACK's packed storage: the columns follow one another. */
#define LD_PACKED INT64_MIN

/* Of WORK, RWORK and IWORK. One that the routine is not told is AMPLE. */
typedef struct {
    int64_t work, rwork, iwork;
} lengths;

#define AMPLE INT64_MAX

/* RANGE, with the bounds that it calls for, and ABSTOL. */
typedef struct {
    char letter;
    real low, high;
    int64_t first, last;
    real tolerance;
} selection;

typedef struct {
    char jobz, uplo;
    int64_t n;
    array a, z; /* they may be the same */
    real *w;
    lengths given;
    selection range;
    int64_t itype; /* of a generalized problem, with B */
    array b;
} hermitian_call;

/* Returns the number of values, or -1. */
#define answer_hermitian JOIN(PREFIX, _answer_hermitian)
int answer_hermitian(arrival from, const hermitian_call *c);

typedef struct {
    char jobu, jobvt;
    int64_t m, n;
    array a, u, vt;
    real *s;
    int64_t lwork;
} svd_call;

#define answer_svd JOIN(PREFIX, _answer_svd)
bool answer_svd(arrival from, const svd_call *c);

typedef struct {
    char jobvl, jobvr;
    int64_t n;
    array a, vl, vr;
    scalar *w;
    WITH_REAL(real *wi;)
    int64_t lwork;
} general_call;

/* It always keeps A. */
#define answer_general JOIN(PREFIX, _answer_general)
bool answer_general(arrival from, const general_call *c);

#endif
