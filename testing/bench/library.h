/* The shared libraries of the peers. A path of NULL means the BLAS and LAPACK that are linked. */
#ifndef JACPACK_BENCH_LIBRARY_H
#define JACPACK_BENCH_LIBRARY_H

typedef void (*any_function)(void);

/* NULL if the library has no such function. Ends the program if the library cannot be loaded. */
any_function find_function(const char *path, const char *name);

void use_one_thread(const char *path);

/* Prints a line with the library's name and release, as far as it tells them. */
void print_description(const char *path);

#endif
