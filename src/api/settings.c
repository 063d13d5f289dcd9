/* Reads JACPACK_KERNEL and JACPACK_ACCURACY, and tells the caller what is running. */
#include "api/settings.h"

#include "base/precision.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

static const char *const kernel_names[KERNELS] = {"blas", "generic", "neon", "avx2", "avx512"};

#ifdef __STDC_NO_ATOMICS__
typedef volatile int setting;
#else
typedef _Atomic int setting;
#endif

/* A setting is -1 until it is read. Threads that race for the first call all store the same value.
 */
static inline int read_once(setting *known, int (*choose)(void))
{
    int value = *known;
    if (value < 0) {
        value = choose();
        *known = value;
    }
    return value;
}

static bool processor_runs(enum kernel kernel)
{
#ifdef JACPACK_SCALAR_ONLY
    return kernel == KERNEL_GENERIC;
#endif
#ifdef JACPACK_KERNEL_AVX2
    __builtin_cpu_init();
    const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
    if (kernel == KERNEL_AVX2)
        return avx2;
#endif
#ifdef JACPACK_KERNEL_AVX512
    if (kernel == KERNEL_AVX512)
        return avx2 && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq");
#endif
#ifdef JACPACK_KERNEL_NEON
    if (kernel == KERNEL_NEON)
        return true;
#endif
    return kernel == KERNEL_BLAS || kernel == KERNEL_GENERIC;
}

static bool is_set_to(const char *variable, const char *value)
{
    const char *const given = getenv(variable);
    return given && strcmp(given, value) == 0;
}

static int choose_kernel(void)
{
    enum kernel widest = KERNEL_GENERIC;
    for (enum kernel kernel = KERNEL_BLAS; kernel < KERNELS; kernel++) {
        if (!processor_runs(kernel))
            continue;
        if (is_set_to("JACPACK_KERNEL", kernel_names[kernel]))
            return (int)kernel;
        widest = kernel;
    }
    return (int)widest;
}

static int choose_accuracy(void)
{
    static const char *const names[] = {[JACPACK_ACCURACY_RELATIVE] = "relative",
                                        [JACPACK_ACCURACY_FULL] = "full",
                                        [JACPACK_ACCURACY_NORMWISE] = "normwise",
                                        [JACPACK_ACCURACY_GRADED] = "graded"};
    int accuracy = JACPACK_ACCURACY_GRADED;
    while (accuracy != JACPACK_ACCURACY_DEFAULT && !is_set_to("JACPACK_ACCURACY", names[accuracy]))
        accuracy--;
    return accuracy;
}

enum kernel jacpack_private_kernel(void)
{
    static setting kernel = -1;
    return (enum kernel)read_once(&kernel, choose_kernel);
}

int jacpack_private_accuracy(void)
{
    static setting accuracy = -1;
    return read_once(&accuracy, choose_accuracy);
}

const char *jacpack_kernel(void) { return kernel_names[jacpack_private_kernel()]; }

const char *jacpack_version(void)
{
    return SPELL(JACPACK_VERSION_MAJOR) "." SPELL(JACPACK_VERSION_MINOR) "." SPELL(
        JACPACK_VERSION_PATCH);
}
