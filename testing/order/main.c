/* The natural order and its phases, in one precision: `--part PART` runs one part. It ignores the
 * further options of a failure's "repeat" line, since a whole part is short. */
#include "driver/cases.h"
#include "order/parts.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { EXIT_USAGE = 2, EXIT_SKIPPED = 77 };

static const struct {
    const char *name;
    void (*run)(void);
} parts[] = {
    {"natural-small", test_natural_small},
    {"natural-large", test_natural_large},
#ifdef JACPACK_PRECISION_Z
    {"libdiag", test_libdiag},
    {"known-phases", test_known_phases},
#endif
};
enum { PART_COUNT = sizeof parts / sizeof parts[0] };

static int run_part(const char *program, int part)
{
    const char *kernel = getenv("JACPACK_KERNEL");
    if (kernel && strcmp(kernel, jacpack_kernel()) != 0) {
        printf("skipped: the kernel \"%s\" does not run here\n", kernel);
        return EXIT_SKIPPED;
    }
    asked =
        (request){program, parts[part].name, "full", FULL, ALL_PROBLEMS, NULL, END_OF_SHAPES, 1};
    parts[part].run();
    printf("%s: %ld of %ld checks failed\n", asked.part, failure_count, expectation_count);
    return failure_count == 0 && expectation_count > 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

int main(int argc, char *argv[])
{
    for (int i = 0; argc >= 3 && i < PART_COUNT; i++)
        if (strcmp(argv[1], "--part") == 0 && strcmp(argv[2], parts[i].name) == 0)
            return run_part(argv[0], i);

    fprintf(stderr, "usage: %s --part PART\nparts:", argv[0]);
    for (int i = 0; i < PART_COUNT; i++)
        fprintf(stderr, " %s", parts[i].name);
    fputc('\n', stderr);
    return EXIT_USAGE;
}
