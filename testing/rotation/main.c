/* The unit tests of the 2x2 formulas, for one precision, instruction set and layout. This file is
 * compiled for any processor. */
#include "rotation/parts.h"
#include "rotation/properties.h"

#include <stdio.h>
#include <stdlib.h>

enum { EXIT_SKIPPED = 77 };

static const struct {
    const char *name;
    void (*run)(void);
} parts[] = {
    {"hermitian", test_hermitian},   {"takagi", test_takagi},   {"svd", test_svd},
    {"similarity", test_similarity}, {"general", test_general}, {"symmetric", test_symmetric},
    {"slight", test_slight},         {"step", test_step},
};

int main(void)
{
#ifdef JACPACK_ISA_AVX2
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) {
        puts("skipped: AVX2 does not run here");
        return EXIT_SKIPPED;
    }
#endif
    for (size_t i = 0; i < sizeof parts / sizeof parts[0]; i++) {
        const long expectations = expectation_count, failures = failure_count;
        parts[i].run();
        printf("%s: %ld of %ld checks failed\n", parts[i].name, failure_count - failures,
               expectation_count - expectations);
    }
    return failure_count == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
