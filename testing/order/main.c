/* The natural order and its phases, in one precision. */
#include "driver/whole_part.h"
#include "order/parts.h"

#include <stddef.h>

static const whole_part parts[] = {
    {"natural-small", test_natural_small},
    {"natural-large", test_natural_large},
#ifdef JACPACK_PRECISION_Z
    {"libdiag", test_libdiag},
    {"known-phases", test_known_phases},
#endif
    {NULL, NULL},
};

int main(int argc, char *argv[]) { return run_whole_part(argc, argv, parts, false); }
