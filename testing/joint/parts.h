#ifndef JACPACK_JOINT_PARTS_H
#define JACPACK_JOINT_PARTS_H

void test_normal(void);
void test_families(void);
void test_logarithms(void);
void test_skew(void);
void test_interface(void);

#endif
