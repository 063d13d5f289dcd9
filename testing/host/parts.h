/* The parts of the host program. Each file's first comment says what its part holds to. */
#ifndef JACPACK_HOST_PARTS_H
#define JACPACK_HOST_PARTS_H

void test_environment(void);
void test_fork(void);
void test_lwork(void);
void test_places(void);
void test_same_bits(void);
void test_stack(void);
void test_workers(void);

#endif
