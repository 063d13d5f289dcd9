#include "library.h"

#include <dlfcn.h>
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Without this a peer's driver would call the linked LAPACK's routines in place of its own. */
#ifdef RTLD_DEEPBIND
enum { OWN_SYMBOLS_FIRST = RTLD_DEEPBIND };
#else
enum { OWN_SYMBOLS_FIRST = 0 };
#endif

any_function find_function(const char *path, const char *name)
{
    void *const library = dlopen(path, RTLD_NOW | RTLD_LOCAL | (path ? OWN_SYMBOLS_FIRST : 0));
    if (!library)
        errx(EXIT_FAILURE, "%s", dlerror());
    return (any_function)dlsym(library, name);
}

void use_one_thread(const char *path)
{
    static const char *const thread_setters[] = {"openblas_set_num_threads", "MKL_Set_Num_Threads"};
    for (size_t k = 0; k < sizeof thread_setters / sizeof *thread_setters; k++) {
        void (*const set_threads)(int) = (void (*)(int))find_function(path, thread_setters[k]);
        if (set_threads)
            set_threads(1);
    }
}

/* MKL says "Intel(R) oneAPI Math Kernel Library Version 2026.1-Product Build ...". */
static void print_mkl_release(void (*get_version)(char *, int))
{
    char text[256] = "";
    get_version(text, sizeof text - 1);
    const char *const release = text + strcspn(text, "0123456789");
    printf("MKL %.*s\n", (int)strspn(release, "0123456789."), release);
}

/* OpenBLAS and Eigen give their name, their release, and then details of their build. */
static void print_release(const char *(*describe)(void))
{
    const char *const text = describe();
    const size_t name = strcspn(text, "0123456789");
    printf("%.*s\n", (int)(name + strspn(text + name, "0123456789.")), text);
}

void print_description(const char *path)
{
    const any_function mkl = find_function(path, "MKL_Get_Version_String");
    const any_function openblas = find_function(path, "openblas_get_config");
    const any_function eigen = find_function(path, "eigen_description");
    if (mkl)
        print_mkl_release((void (*)(char *, int))mkl);
    else if (openblas || eigen)
        print_release((const char *(*)(void))(openblas ? openblas : eigen));
    else
        puts(path ? path : "unknown");
}
