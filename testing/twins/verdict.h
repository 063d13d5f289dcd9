/* What it means for a result to be right. */
#ifndef JACPACK_TWINS_VERDICT_H
#define JACPACK_TWINS_VERDICT_H

#include "twins/fixture.h"

/* Expects info = 0, small residuals, proper vectors, the order that was asked for, exact conjugate
 * pairs, and B's factor. Only the paper's method may refuse a defective matrix. */
void expect_right(manner how, sample s, const result *r);

/* Expects the values to agree with others as far as their condition allows. That of geevj is taken
 * from the vectors of `known`. */
void expect_values(sample s, const result *known, matrix values);

bool same_bits(matrix a, matrix b);

/* The reports count only in same_result(). */
bool same_outputs(const result *first, const result *second);
bool same_result(const result *first, const result *second);

#endif
