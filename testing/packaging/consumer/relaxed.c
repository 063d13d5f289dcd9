/* A program that is compiled and linked with -ffast-math. It looks at bits, since it cannot trust
 * its own comparisons. */
#include "jacpack.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The larger value of the 2x2 matrix whose four entries are the real number with these bits. */
static jacpack_int largest_value(uint64_t entry, uint64_t *value)
{
    const uint64_t parts[] = {entry, 0, entry, 0, entry, 0, entry, 0};
    jacpack_complex_double a[4];
    double w[2];
    memcpy(a, parts, sizeof a);
    const jacpack_int info = jacpack_zheevj(JACPACK_COL_MAJOR, 'V', 'U', 2, a, 2, w);
    memcpy(value, &w[1], sizeof *value);
    return info;
}

int main(void)
{
    const uint64_t not_a_number = 0x7ff8000000000000, infinity = 0x7ff0000000000000;
    const uint64_t subnormal = 1000;
    uint64_t value;
    if (largest_value(not_a_number, &value) != -5 || largest_value(infinity, &value) != -5) {
        puts("a matrix that is not finite was taken");
        return EXIT_FAILURE;
    }
    if (largest_value(subnormal, &value) != 0 || value != 2 * subnormal) {
        puts("a subnormal matrix was flushed to zero");
        return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}
