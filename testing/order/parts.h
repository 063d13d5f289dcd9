/* The parts of the test of order and phases. */
#ifndef JACPACK_ORDER_PARTS_H
#define JACPACK_ORDER_PARTS_H

void test_natural_small(void);
void test_natural_large(void);
void test_libdiag(void);
void test_known_phases(void);

#endif
