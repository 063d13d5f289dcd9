/* A real general matrix, in the arrays of dgeev. */
#ifndef JACPACK_DRIVER_REAL_GENERAL_H
#define JACPACK_DRIVER_REAL_GENERAL_H

#include "driver/attempt.h"
#include "driver/group.h"

#define load_real_general KERNEL_NAME(load_real_general)
void load_real_general(const task *t, group *g, vscalar *a);

/* The first vector of a conjugate pair stands for both, with its two parts in the two columns. The
 * order keeps pairs side by side, and the natural one is that of the Schur form. */
#define store_real_general KERNEL_NAME(store_real_general)
void store_real_general(const task *t, group *g, const outcome *result, arena scratch);

#endif
