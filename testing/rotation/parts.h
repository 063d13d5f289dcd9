/* One test for each file of src/rotation that has a formula. */
#ifndef JACPACK_TESTING_ROTATION_PARTS_H
#define JACPACK_TESTING_ROTATION_PARTS_H

void test_hermitian(void);
void test_takagi(void);
void test_svd(void);
void test_similarity(void);
void test_general(void);
void test_symmetric(void);
void test_slight(void);
void test_step(void);

#endif
