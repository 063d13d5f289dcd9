/* The floating-point environments in which hosts call. */
#ifndef JACPACK_HOST_MODES_H
#define JACPACK_HOST_MODES_H

#include <stdbool.h>

typedef struct {
    const char *name;
    int rounding; /* as for fesetround */
    int traps;    /* the exceptions that trap, where the processor can */
    int flags;    /* those that are raised already */
    bool flushes; /* subnormal operands and results count as zero */
} host_mode;

/* The first is the default environment. */
enum { MODE_COUNT = 7 };
extern const host_mode host_modes[MODE_COUNT];

/* Between these two a test makes its call, and does no arithmetic of its own. The second returns
 * whether the modes, and the flags for invalid, divide-by-zero and overflow, were still as set. */
void enter_mode(const host_mode *mode);
bool leave_mode(void);

#endif
