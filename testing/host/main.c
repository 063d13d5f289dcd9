/* What a host program does around the library, in one precision: `--part PART` runs one part. It
 * ignores the further options of a failure's "repeat" line, since a whole part is short. */
#include "driver/cases.h"
#include "host/parts.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { EXIT_USAGE = 2, EXIT_SKIPPED = 77 };

static const struct {
    const char *name;
    void (*run)(void);
} parts[] = {
    {"environment", test_environment},
    {"lwork", test_lwork},
    {"same-bits", test_same_bits},
    {"stack", test_stack},
#ifdef JACPACK_WRAPS_THREADS
    {"fork", test_fork},
    {"places", test_places},
    {"workers", test_workers},
#endif
};
enum { PART_COUNT = sizeof parts / sizeof parts[0] };

static int run_part(const char *program, int part)
{
    const char *kernel = getenv("JACPACK_KERNEL");
    asked =
        (request){program, parts[part].name, "full", FULL, ALL_PROBLEMS, NULL, END_OF_SHAPES, 1};
    setvbuf(stdout, NULL, _IOLBF,
            BUFSIZ); /* so that a crash loses no message, nor a fork doubles one */
    if (!kernel || strcmp(kernel, jacpack_kernel()) == 0)
        parts[part].run();
    if (expectation_count == 0) {
        puts("skipped: this build or machine cannot run the part");
        return EXIT_SKIPPED;
    }
    printf("%s: %ld of %ld checks failed\n", asked.part, failure_count, expectation_count);
    return failure_count == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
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
