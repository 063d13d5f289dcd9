/* The floating-point environment of a call.
 *
 * A host may trap exceptions, round in one direction, or flush subnormal numbers to zero, as any
 * program linked with -ffast-math does. Between enter_default_environment() and
 * restore_environment() none of that holds, and code may divide by zero or overflow at will: the
 * caller gets back its modes, and its flags for invalid, divide-by-zero and overflow.
 *
 * To the compiler both calls read and write all memory. So arithmetic stays between them if it
 * loads its operands from the caller's memory and stores its results there. */
#ifndef JACPACK_BASE_ENVIRONMENT_H
#define JACPACK_BASE_ENVIRONMENT_H

#include "base/ieee.h"

#include <fenv.h>
#include <stdbool.h>
#include <stdint.h>

/* <fenv.h> takes longer than a whole 2x2 problem, so the usual processors read and write their
 * registers themselves. Emulated binary128 raises flags in the x87 unit too. */
#if defined(HAS_GNU_C) && defined(__x86_64__) && !defined(JACPACK_PRECISION_X)

enum {
    MXCSR_FLAGS = 0x3f,
    MXCSR_INEXACT = 0x20,
    MXCSR_DEFAULT = 0x1f80,
#ifdef _WIN32
    X87_CONTROL_FREE = 0x340, /* its runtimes differ in the precision, and in an unused bit */
#else
    X87_CONTROL_FREE = 0,
#endif
    X87_CONTROL_DEFAULT = 0x37f
};

typedef struct {
    uint32_t mxcsr;
    uint16_t x87_control; /* it counts because a BLAS may take norms in the x87 unit */
    fenv_t whole;         /* saved only if x87_control is not the default */
} environment;

static inline void write_mxcsr(uint32_t mxcsr)
{
    __asm__ volatile("ldmxcsr %0" : : "m"(mxcsr) : "memory");
}

static inline void enter_default_environment(environment *callers)
{
    __asm__ volatile("stmxcsr %0" : "=m"(callers->mxcsr) : : "memory");
    __asm__ volatile("fnstcw %0" : "=m"(callers->x87_control));
    if ((callers->x87_control | X87_CONTROL_FREE) != X87_CONTROL_DEFAULT) {
        fegetenv(&callers->whole);
        fesetenv(FE_DFL_ENV);
    }
    if ((callers->mxcsr & ~MXCSR_FLAGS) != MXCSR_DEFAULT)
        write_mxcsr(MXCSR_DEFAULT | (callers->mxcsr & MXCSR_FLAGS));
}

/* Writing the register is quicker than reading it. With the flag for inexact set it mostly has that
 * value already, and the next call need not raise the flag anew, which is slow. */
static inline void restore_environment(const environment *callers)
{
    if ((callers->x87_control | X87_CONTROL_FREE) != X87_CONTROL_DEFAULT)
        fesetenv(&callers->whole);
    write_mxcsr(callers->mxcsr | MXCSR_INEXACT);
}

#elif defined(HAS_GNU_C) && defined(__aarch64__)

enum {
    FPCR_DEFAULT = 0,
    FPSR_HARMFUL_FLAGS = 0x7 /* invalid, divide-by-zero, overflow */
};

typedef struct {
    uint64_t fpcr, fpsr;
} environment;

static inline uint64_t read_fpsr(void)
{
    uint64_t fpsr;
    __asm__ volatile("mrs %0, fpsr" : "=r"(fpsr) : : "memory");
    return fpsr;
}

static inline void write_fpcr(uint64_t fpcr)
{
    __asm__ volatile("msr fpcr, %0" : : "r"(fpcr) : "memory");
}

static inline void enter_default_environment(environment *callers)
{
    callers->fpsr = read_fpsr();
    __asm__ volatile("mrs %0, fpcr" : "=r"(callers->fpcr));
    if (callers->fpcr != FPCR_DEFAULT)
        write_fpcr(FPCR_DEFAULT);
}

static inline void restore_environment(const environment *callers)
{
    if ((read_fpsr() ^ callers->fpsr) & FPSR_HARMFUL_FLAGS)
        __asm__ volatile("msr fpsr, %0" : : "r"(callers->fpsr));
    if (callers->fpcr != FPCR_DEFAULT)
        write_fpcr(callers->fpcr);
}

#else

typedef fenv_t environment;

static inline void enter_default_environment(environment *callers)
{
    fegetenv(callers);
    fesetenv(FE_DFL_ENV);
}

static inline void restore_environment(const environment *callers) { fesetenv(callers); }

#endif
#endif
