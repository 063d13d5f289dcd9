#include "forward.h"

#include "next.h"
#include "tally.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

bool can_read_arguments(routine *r)
{
    if (r->callers == INTEGERS_UNKNOWN)
        r->callers = has_wide_integers(r->symbol) ? INTEGERS_64 : INTEGERS_32;
    return r->callers == INTEGERS_32;
}

/* The calls that this thread is forwarding, one within another, as zhegv calls zheev. XERBLA may
 * leave one by longjmp or an exception, so only a call deeper in the stack counts as within. */
static _Thread_local struct {
    uintptr_t frame;
    int depth;
} nesting;

static void refuse_circles(const routine *r, uintptr_t frame)
{
    enum { DEEPEST = 64 };
    nesting.depth = frame < nesting.frame ? nesting.depth + 1 : 1;
    nesting.frame = frame;
    if (nesting.depth > DEEPEST) {
        fprintf(stderr, "jacpack: the next LAPACK hands %s back, so nobody can answer this call\n",
                r->symbol);
        exit(EXIT_FAILURE);
    }
}

typedef const void *word;
typedef void fortran_routine(word, word, word, word, word, word, word, word, word, word, word, word,
                             word, word, word, word, word, word, word, word, word, word, word, word,
                             word, word);

void call_next(routine *r, const word words[MOST_WORDS])
{
    if (!r->next)
        r->next = next_definition(r->symbol);
    const word *const w = words;
    ((fortran_routine *)r->next)(w[0], w[1], w[2], w[3], w[4], w[5], w[6], w[7], w[8], w[9], w[10],
                                 w[11], w[12], w[13], w[14], w[15], w[16], w[17], w[18], w[19],
                                 w[20], w[21], w[22], w[23], w[24], w[25]);
}

void forward(routine *r, bool is_query, const word words[MOST_WORDS])
{
    tally(r, is_query ? QUERIED : FORWARDED);
    refuse_circles(r, (uintptr_t)__builtin_frame_address(0));
    call_next(r, words);
    nesting.depth = 0;
}
