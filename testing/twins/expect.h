/* Checks that count their failures and say which case failed. */
#ifndef JACPACK_TWINS_EXPECT_H
#define JACPACK_TWINS_EXPECT_H

#include "support/random.h"

enum { MOST_MESSAGES = 100 };

/* The state of a run. Each part draws anew from the seed, so that it can be repeated alone. */
extern struct session {
    bool is_quick;
    random_stream stream;
    long checks, failures;
    char place[160]; /* the case at hand */
} session;

/* Returns the condition. */
__attribute__((format(printf, 2, 3))) bool expect(bool condition, const char *format, ...);

void expect_ratio(const char *name, real ratio);

static inline int draw(int count) { return random_below(&session.stream, count); }

#endif
