/* Makes JACPACK's reference to XERBLA a weak one, through the linker's --wrap. The library then
 * loads into a process with no BLAS, and a program that links it still exports its own XERBLA, for
 * the spare LAPACK to find. */
#include <stddef.h>

typedef void handler(const char *name, const int *position, size_t length);

__attribute__((weak, visibility("default"))) handler xerbla_of_process __asm__("__real_xerbla_");
handler xerbla_of_jacpack __asm__("__wrap_xerbla_");

void xerbla_of_jacpack(const char *name, const int *position, size_t length)
{
    if (xerbla_of_process)
        xerbla_of_process(name, position, length);
}
