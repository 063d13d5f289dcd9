/* The task of unlogj and orlogj, and of their derivatives. */
#ifndef JACPACK_REDUCTION_LOGARITHM_TASK_H
#define JACPACK_REDUCTION_LOGARITHM_TASK_H

#include "reduction/function/task.h"
#include "reduction/joint/task.h"

typedef struct {
    joint_task joint; /* of the unitary matrix as a normal one. It stores nothing */
    enum function_mode mode;
    view direction, result;       /* the first only for a derivative */
    int32_t not_finite_direction; /* the info of a direction with a NaN or an infinity */
} logarithm_task;

#endif
