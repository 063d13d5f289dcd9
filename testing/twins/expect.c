#include "twins/expect.h"

#include "support/ratios.h"

#include <stdarg.h>
#include <stdio.h>

struct session session;

bool expect(bool condition, const char *format, ...)
{
    session.checks++;
    if (!condition && session.failures++ < MOST_MESSAGES) {
        va_list arguments;
        va_start(arguments, format);
        printf("FAILED %s: ", session.place);
        vprintf(format, arguments);
        putchar('\n');
        va_end(arguments);
    }
    return condition;
}

void expect_ratio(const char *name, real ratio)
{
    expect(ratio < THRESHOLD, "%s ratio %.3g", name, (double)ratio);
}
