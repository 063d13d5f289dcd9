/* What the environment chooses, once for all precisions. The build defines JACPACK_KERNEL_AVX2 and
 * its like for each kernel that it has compiled beside the generic one, and JACPACK_SCALAR_ONLY
 * where it has compiled no vector kernel at all. */
#ifndef JACPACK_API_SETTINGS_H
#define JACPACK_API_SETTINGS_H

enum kernel { KERNEL_BLAS, KERNEL_GENERIC, KERNEL_NEON, KERNEL_AVX2, KERNEL_AVX512, KERNELS };

enum kernel jacpack_private_kernel(void);

/* One of JACPACK_ACCURACY_*: the default if the variable names none. */
int jacpack_private_accuracy(void);

#endif
