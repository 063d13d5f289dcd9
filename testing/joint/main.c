/* Commuting, normal, unitary and skew matrices, in one precision. */
#include "harness/runner.h"
#include "joint/parts.h"

static const test_part parts[] = {
    {"normal", test_normal}, {"families", test_families},   {"logarithms", test_logarithms},
    {"skew", test_skew},     {"interface", test_interface}, {NULL, NULL},
};

int main(int argc, char *argv[]) { return run_program(argc, argv, (program){.parts = parts}); }
