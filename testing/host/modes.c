#include "host/modes.h"

#include <fenv.h>
#ifdef __x86_64__
#include <xmmintrin.h>
#endif

enum { HARMFUL = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW };

const host_mode host_modes[MODE_COUNT] = {
    {"default", FE_TONEAREST, 0, 0, false},
    {"flags raised", FE_TONEAREST, 0, HARMFUL, false},
    {"all traps", FE_TONEAREST, FE_ALL_EXCEPT, 0, false},
    {"flush to zero", FE_TONEAREST, 0, 0, true},
    {"upward", FE_UPWARD, 0, FE_DIVBYZERO, false},
    {"toward zero", FE_TOWARDZERO, 0, 0, false},
    {"downward, traps, flush to zero", FE_DOWNWARD, HARMFUL, 0, true},
};

#if defined(__x86_64__)
static unsigned long vector_modes(void) { return _mm_getcsr() & ~_MM_EXCEPT_MASK; }

static void flush_to_zero(void)
{
    enum { DENORMALS_ARE_ZERO = 0x40 };
    _mm_setcsr(_mm_getcsr() | _MM_FLUSH_ZERO_ON | DENORMALS_ARE_ZERO);
}
#elif defined(__aarch64__)
static unsigned long vector_modes(void)
{
    unsigned long fpcr;
    __asm__ volatile("mrs %0, fpcr" : "=r"(fpcr));
    return fpcr;
}

static void flush_to_zero(void)
{
    enum { FLUSH = 1 << 24 };
    __asm__ volatile("msr fpcr, %0" : : "r"(vector_modes() | FLUSH));
}
#else
static unsigned long vector_modes(void) { return 0; }
static void flush_to_zero(void) {}
#endif

typedef struct {
    unsigned long vector_modes;
    int rounding, traps, flags;
} observation;

static observation observe(void)
{
    return (observation){vector_modes(), fegetround(), fegetexcept(), fetestexcept(HARMFUL)};
}

static observation as_set;

void enter_mode(const host_mode *mode)
{
    fesetenv(FE_DFL_ENV);
    feraiseexcept(mode->flags);
    fesetround(mode->rounding);
    feenableexcept(mode->traps);
    if (mode->flushes)
        flush_to_zero();
    as_set = observe();
}

bool leave_mode(void)
{
    const observation now = observe();
    fesetenv(FE_DFL_ENV);
    return now.vector_modes == as_set.vector_modes && now.rounding == as_set.rounding &&
           now.traps == as_set.traps && now.flags == as_set.flags;
}
