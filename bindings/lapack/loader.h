/* What only the dynamic loader knows: which libraries were loaded for all to see, and under which
 * other names. */
#ifndef JACPACK_LAPACK_LOADER_H
#define JACPACK_LAPACK_LOADER_H

#include <stdbool.h>

/* The definitions of a symbol that it finds, or NULL. */
typedef struct {
    void *global, *own;
} findings;

/* Asks for the global one, past this library if that `is_global` itself, and for that of a module.
 * It finds none if the loader stays busy: it may be waiting for the caller. */
findings ask_loader(const char *symbol, bool is_global, const char *module);

#endif
