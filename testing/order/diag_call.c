#include "order/diag_call.h"

#include <CDiag.h>
#include <string.h>

typedef void fortran_square(const int *n, void *a, const int *lda, void *d, void *u, const int *ldu,
                            const int *sort);
fortran_square heigensystem_, seigensystem_, ceigensystem_, takagifactor_;
void svd_(const int *m, const int *n, void *a, const int *lda, void *d, void *v, const int *ldv,
          void *w, const int *ldw, const int *sort);

static void transpose(paper_matrix *x)
{
    for (int i = 0; i < PAPER_MAX; i++)
        for (int j = 0; j < i; j++) {
            const scalar lower = x->at[i][j];
            x->at[i][j] = x->at[j][i];
            x->at[j][i] = lower;
        }
}

static void call_c(problem p, int m, int n, paper_matrix *a, void *d, int sort, paper_result *r)
{
    switch (p) {
    case HEEVJ: HEigensystem(n, Matrix(a->at), d, Matrix(r->v.at), sort); break;
    case TAKAGIJ: TakagiFactor(n, Matrix(a->at), d, Matrix(r->v.at), sort); break;
    case GESVJ2: SVD(m, n, Matrix(a->at), d, Matrix(r->v.at), Matrix(r->w.at), sort); break;
    case SYEVJ: SEigensystem(n, Matrix(a->at), d, Matrix(r->v.at), sort); break;
    case GEEVJ: CEigensystem(n, Matrix(a->at), d, Matrix(r->v.at), sort); break;
    }
}

static void call_fortran(problem p, int m, int n, paper_matrix *a, void *d, int sort,
                         paper_result *r)
{
    static fortran_square *const routines[PROBLEM_COUNT] = {[HEEVJ] = heigensystem_,
                                                            [TAKAGIJ] = takagifactor_,
                                                            [SYEVJ] = seigensystem_,
                                                            [GEEVJ] = ceigensystem_};
    const int ld = PAPER_MAX;
    transpose(a);
    if (p == GESVJ2)
        svd_(&m, &n, a, &ld, d, &r->v, &ld, &r->w, &ld, &sort);
    else
        routines[p](&n, a, &ld, d, &r->v, &ld, &sort);
    transpose(&r->v);
    transpose(&r->w);
}

void call_diag(language from, problem p, matrix a, int sort, paper_result *result)
{
    paper_matrix rows = {0};
    for (int i = 0; i < a.rows; i++)
        for (int j = reads_triangle(p) ? i : 0; j < a.cols; j++)
            rows.at[i][j] = *entry(a, i, j);
    memset(result, 0, sizeof *result);
    double real_values[PAPER_MAX] = {0};
    void *const d = is_unitary(p) ? (void *)real_values : (void *)result->d;
    (from == FROM_C ? call_c : call_fortran)(p, a.rows, a.cols, &rows, d, sort, result);
    for (int i = 0; is_unitary(p) && i < PAPER_MAX; i++)
        result->d[i] = real_values[i];
}
