#include "settings.h"

#include <jacpack.h>

#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Up to this size every least workspace fits a 32-bit integer and is exact as a float. */
enum { HIGHEST_LIMIT = 1024 };

static struct {
    bool is_verbose;
    int limit;
    atomic_bool are_read;
} settings;

static int read_limit(const char *text)
{
    if (!text || !*text)
        return NO_LIMIT_CHOSEN;
    char *end;
    const long limit = strtol(text, &end, 10);
    if (!*end && limit >= 0 && limit <= HIGHEST_LIMIT)
        return (int)limit;
    fprintf(stderr, "jacpack: JACPACK_LAPACK_LIMIT=%s is ignored; it takes a size from 0 to %d\n",
            text, HIGHEST_LIMIT);
    return NO_LIMIT_CHOSEN;
}

static void read_settings(void)
{
    const char *const verbose = getenv("JACPACK_VERBOSE");
    settings.is_verbose = verbose && *verbose && strcmp(verbose, "0") != 0;
    settings.limit = read_limit(getenv("JACPACK_LAPACK_LIMIT"));
    settings.are_read = true;
}

/* Not in a constructor: another library's may call LAPACK before ours has run. */
static void read_once(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    if (!settings.are_read)
        pthread_once(&once, read_settings);
}

bool is_verbose(void)
{
    read_once();
    return settings.is_verbose;
}

int chosen_limit(void)
{
    read_once();
    return settings.limit;
}

/* The linker's --wrap puts this between the solvers and their own reading of the variable. */
int accuracy_as_named(void) __asm__("__real_jacpack_private_accuracy");

int chosen_accuracy(void)
{
    const int named = accuracy_as_named();
    return named == JACPACK_ACCURACY_DEFAULT ? JACPACK_ACCURACY_GRADED : named;
}

bool owes_all_digits(void)
{
    const int accuracy = chosen_accuracy();
    return accuracy == JACPACK_ACCURACY_RELATIVE || accuracy == JACPACK_ACCURACY_FULL;
}

const char *spare_lapack(void)
{
    const char *const name = secure_getenv("JACPACK_LAPACK");
    return name && *name ? name : "liblapack.so.3";
}
