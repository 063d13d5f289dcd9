/* What a host program does around the library, in one precision. */
#include "driver/whole_part.h"
#include "host/parts.h"

#include <stddef.h>

static const whole_part parts[] = {
    {"environment", test_environment},
    {"lwork", test_lwork},
    {"same-bits", test_same_bits},
    {"stack", test_stack},
#ifdef JACPACK_TESTS_THREADS
    {"fork", test_fork},
    {"places", test_places},
    {"workers", test_workers},
#endif
    {NULL, NULL},
};

int main(int argc, char *argv[]) { return run_whole_part(argc, argv, parts, true); }
