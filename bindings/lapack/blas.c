/* This library calls no BLAS. If it named one as a dependency, preloading it would put that one
 * ahead of any that the program loads later; and a program's own may be absent, or have other names
 * or integers. So the sweeps make all their updates themselves. */
#include <stdbool.h>
#include <stdlib.h>

extern const bool jacpack_private_has_blas;
const bool jacpack_private_has_blas = false;

/* The linker still wants the names. They are not exported. */
static void never_called(void) { abort(); }

__attribute__((alias("never_called"))) void zrot_(void), zdrot_(void), zscal_(void), zaxpy_(void),
    crot_(void), csrot_(void), cscal_(void), caxpy_(void);
