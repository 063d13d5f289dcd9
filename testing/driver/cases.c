#include "driver/cases.h"

#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

request asked;
long expectation_count, failure_count;

static test_case current;
static char description[160];
static int failures_of_case;

void describe(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(description, sizeof description, format, arguments);
    va_end(arguments);
}

bool expect(bool holds_true, const char *format, ...)
{
    enum { MOST_MESSAGES_OF_CASE = 3 };
    expectation_count++;
    if (holds_true)
        return true;
    failure_count++;
    if (++failures_of_case > MOST_MESSAGES_OF_CASE)
        return false;

    printf("FAIL %s %s %dx%d (%s): ", problem_name(current.problem), current.type->name,
           current.rows, current.cols, description);
    va_list arguments;
    va_start(arguments, format);
    vprintf(format, arguments);
    va_end(arguments);
    putchar('\n');
    return false;
}

static void print_reproducer(void)
{
    const char *kernel = getenv("JACPACK_KERNEL");
    printf("  repeat: %s%s %s --part %s --problem %s --type %s --size %dx%d --seed %llu "
           "--effort %s\n",
           kernel ? "JACPACK_KERNEL=" : "", kernel ? kernel : "", asked.program, asked.part,
           problem_name(current.problem), current.type->name, current.rows, current.cols,
           asked.seed, asked.effort_name);
}

static random_stream stirred(random_stream stream, const char *text)
{
    for (; *text; text++)
        stream.state = random_bits(&stream) + (unsigned char)*text;
    return stream;
}

bool is_listed(const char *name, const char *list)
{
    const size_t length = strlen(name);
    for (const char *at = list; (at = strstr(at, name)); at += length)
        if ((at == list || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0'))
            return true;
    return false;
}

/* Small cases all run, and so do random matrices up to a largest size. Between the two, a case
 * runs with a chance that is inverse to its cost. */
static bool is_sampled(const test_case *t)
{
    const int small = IS_EMULATED ? by_effort(2, 4, 9) : by_effort(5, 18, INT_MAX);
    const int largest = IS_EMULATED ? by_effort(5, 9, 33) : by_effort(36, INT_MAX, INT_MAX);
    const double cost = (double)t->rows * t->cols * lesser(t->rows, t->cols);
    if (asked.type && asked.shape.rows >= 0)
        return true;
    random_stream lot = stirred(t->stream, "lot");
    return cost <= pow(largest, 3) &&
           (t->type == type_named("random") ||
            cost * random_below(&lot, 1 << 20) <= pow(small, 3) * (1 << 20));
}

static void run_case(problem p, const matrix_type *type, shape s, void (*test)(test_case *))
{
    if (s.rows != s.cols && p != GESVJ2)
        return;
    if (asked.shape.rows >= 0 && (asked.shape.rows != s.rows || asked.shape.cols != s.cols))
        return;
    char label[80];
    snprintf(label, sizeof label, "%s %s %dx%d", problem_name(p), type->name, s.rows, s.cols);
    current = (test_case){p, type, s.rows, s.cols, stirred((random_stream){asked.seed}, label)};
    if (!is_sampled(&current))
        return;
    description[0] = '\0';
    failures_of_case = 0;
    test(&current);
    if (failures_of_case > 0)
        print_reproducer();
}

void for_each_case(problem_set problems, const char *types, const shape shapes[],
                   void (*test)(test_case *))
{
    for (problem p = HEEVJ; p <= GEEVJ; p++)
        for (const matrix_type *type = matrix_types; type->name; type++)
            if (holds(problems & asked.problems & type->problems, p) &&
                (!asked.type || asked.type == type) && (!types || is_listed(type->name, types)))
                for (const shape *s = shapes; s->rows >= 0; s++)
                    run_case(p, type, *s, test);
}

const shape *asked_shape_or(const shape shapes[])
{
    static shape one[] = {{0, 0}, END_OF_SHAPES};
    one[0] = asked.shape;
    return asked.shape.rows >= 0 ? one : shapes;
}
