/* A contender's turn at a block: restore the input, time the calls alone, check the results. */
#ifndef JACPACK_BENCH_TURN_H
#define JACPACK_BENCH_TURN_H

#include "block.h"

#include <time.h>

/* One contender at one size, and what its turns have shown so far. */
typedef struct {
    const contender *who;
    call call;
    double *seconds; /* for one matrix, in each turn */
    double pace;     /* the same in the last try; 0 before the first */
    int turns, most_sweeps;
    int64_t matrices, sweeps;
    long extra_kib; /* how much its calls raised the peak resident memory */
    double worst_ratio;
} record;

/* Allocates the workspace that the contender asks for. */
record new_record(const block *b, const contender *who);
void free_record(const record *r);

/* Ends the program with a message if a call fails or a result is wrong. */
void take_turn(record *r, const block *b, clockid_t clock_id);

#endif
