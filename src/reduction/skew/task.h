/* The task of skevj. */
#ifndef JACPACK_REDUCTION_SKEW_TASK_H
#define JACPACK_REDUCTION_SKEW_TASK_H

#include "driver/task.h"

typedef struct {
    task base;     /* of the shape of A. It has n / 2 values */
    bool is_lower; /* `a` is the transpose of the caller's matrix, and so its negative */
} skew_task;

#endif
