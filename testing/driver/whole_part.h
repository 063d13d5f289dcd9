/* The main() of a program whose parts are short: `--part PART` runs one as a whole, and ignores the
 * further options of a failure's "repeat" line. */
#ifndef JACPACK_DRIVER_WHOLE_PART_H
#define JACPACK_DRIVER_WHOLE_PART_H

#include <stdbool.h>

typedef struct {
    const char *name;
    void (*run)(void);
} whole_part;

/* The list ends with a NULL name. A part that checks nothing fails, unless it `may_skip`. */
int run_whole_part(int argc, char *argv[], const whole_part parts[], bool may_skip);

#endif
