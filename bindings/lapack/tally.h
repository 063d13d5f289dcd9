/* What became of the calls, printed at exit under JACPACK_VERBOSE. */
#ifndef JACPACK_LAPACK_TALLY_H
#define JACPACK_LAPACK_TALLY_H

#include "routine.h"

void tally(routine *r, enum outcome outcome);

#endif
