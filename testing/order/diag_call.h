/* One way to call any routine of libdiag, from either language. */
#ifndef JACPACK_ORDER_DIAG_CALL_H
#define JACPACK_ORDER_DIAG_CALL_H

#include "order/paper.h"
#include "support/matrix.h"

typedef enum { FROM_C, FROM_FORTRAN } language;

/* What the routine does not write is zero. */
void call_diag(language from, problem p, matrix a, int sort, paper_result *result);

#endif
