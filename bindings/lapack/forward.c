#include "forward.h"

#include "next.h"
#include "settings.h"
#include "tally.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* It holds while both objects stay where they are. None is ever freed, so readers need no lock. */
typedef struct binding {
    identity caller, library; /* with names of their own */
    definition next;
    const struct binding *earlier;
    char names[];
} binding;

static size_t name_bytes(identity x) { return x.name ? strlen(x.name) + 1 : 0; }

static identity kept(identity x, char *room)
{
    return (identity){x.base, x.name ? memcpy(room, x.name, name_bytes(x)) : NULL};
}

static definition bind_anew(routine *r, identity caller)
{
    const definition next = next_definition(r->symbol, caller);
    const identity library = identify(next.routine);
    binding *const b = malloc(sizeof *b + name_bytes(caller) + name_bytes(library));
    if (b) {
        *b = (binding){.next = next};
        b->caller = kept(caller, b->names);
        b->library = kept(library, b->names + name_bytes(caller));
        binding *earlier = r->bindings;
        do
            b->earlier = earlier;
        while (!atomic_compare_exchange_weak(&r->bindings, &earlier, b));
    }
    return next;
}

static definition next_for(arrival call)
{
    const binding *b = call.routine->bindings;
    if (b && b->next.is_for_good)
        return b->next;
    const identity caller = identify(call.caller);
    for (; b; b = b->earlier)
        if (is_same(b->caller, caller) && is_same(b->library, identify(b->next.routine)))
            return b->next;
    return bind_anew(call.routine, caller);
}

bool can_read_arguments(arrival call)
{
    return call.routine->has_known_integers || !next_for(call).is_wide;
}

/* The spare is for a program whose linker dropped -llapack because this library met every need. */
static void *find_or_load(arrival call)
{
    void *found = next_for(call).routine;
    if (!found) /* one may have been loaded since */
        found = bind_anew(call.routine, identify(call.caller)).routine;
    if (found)
        return found;
    const bool is_loaded = dlopen(spare_lapack(), RTLD_LAZY);
    const char *const trouble = is_loaded ? "it is no LAPACK with that routine" : dlerror();
    found = is_loaded ? bind_anew(call.routine, identify(call.caller)).routine : NULL;
    if (!found) {
        fprintf(stderr,
                "jacpack: this call of %s needs LAPACK, but there is no LAPACK to forward it to.\n"
                "jacpack: The program has loaded none, and %s will not do: %s.\n"
                "jacpack: Link one after -ljacpack_lapack, or name one in JACPACK_LAPACK.\n",
                call.routine->symbol, spare_lapack(), trouble);
        exit(EXIT_FAILURE);
    }
    return found;
}

/* The calls that this thread is forwarding, one within another, as zhegv calls zheev. XERBLA may
 * leave them by longjmp or an exception, so any call from the program begins the count anew. */
static _Thread_local int nesting;

static void refuse_circles(arrival call, const void *next)
{
    enum { DEEPEST = 64 };
    const identity caller = nesting > 0 ? identify(call.caller) : (identity){0, NULL};
    const bool is_within =
        caller.name && (is_same(caller, identify(next)) || is_same(caller, identify(call.routine)));
    nesting = is_within ? nesting + 1 : 1;
    if (nesting > DEEPEST) {
        fprintf(stderr, "jacpack: the next LAPACK hands %s back, so nobody can answer this call\n",
                call.routine->symbol);
        exit(EXIT_FAILURE);
    }
}

typedef const void *word;
typedef void fortran_routine(word, word, word, word, word, word, word, word, word, word, word, word,
                             word, word, word, word, word, word, word, word, word, word, word, word,
                             word, word, word);

void forward(arrival call, bool is_query, const word words[MOST_WORDS])
{
    tally(call.routine, is_query ? QUERIED : FORWARDED);
    void *const next = find_or_load(call);
    refuse_circles(call, next);
    const word *const w = words;
    ((fortran_routine *)next)(w[0], w[1], w[2], w[3], w[4], w[5], w[6], w[7], w[8], w[9], w[10],
                              w[11], w[12], w[13], w[14], w[15], w[16], w[17], w[18], w[19], w[20],
                              w[21], w[22], w[23], w[24], w[25], w[26]);
    nesting = 0;
}
