#include "tally.h"

#include "settings.h"

#include <pthread.h>
#include <stdio.h>
#include <string.h>

static _Atomic(routine *) latest;

/* The child of a fork reports only its own calls. */
static void forget_calls(void)
{
    for (routine *r = latest; r; r = r->earlier)
        for (int outcome = 0; outcome < OUTCOMES; outcome++)
            r->calls[outcome] = 0;
}

static void list(routine *r)
{
    routine *earlier = latest;
    do
        r->earlier = earlier;
    while (!atomic_compare_exchange_weak(&latest, &earlier, r));
    if (!earlier)
        pthread_atfork(NULL, NULL, forget_calls);
}

void tally(routine *r, enum outcome outcome)
{
    if (!is_verbose())
        return;
    if (!r->is_listed && !atomic_exchange(&r->is_listed, true))
        list(r);
    r->calls[outcome]++;
}

__attribute__((destructor)) static void print_tally(void)
{
    for (const routine *r = latest; r; r = r->earlier) {
        const long long answered = r->calls[ANSWERED], forwarded = r->calls[FORWARDED];
        const long long queries = r->calls[QUERIED];
        if (answered + forwarded + queries > 0)
            fprintf(stderr, "jacpack: %.*s answered %lld, forwarded %lld, queries %lld\n",
                    (int)strlen(r->symbol) - 1, r->symbol, answered, forwarded, queries);
    }
}
