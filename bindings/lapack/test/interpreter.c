/* interpreter MODULE SIZE...: loads user.c, and with it LAPACK, privately, as Python does. */
#include <dlfcn.h>
#include <stdio.h>

int main(int argc, char **argv)
{
    void *const module = dlopen(argv[1], RTLD_NOW | RTLD_LOCAL);
    int (*const run)(int, char **) = module ? dlsym(module, "run") : NULL;
    if (!run) {
        printf("%s\n", dlerror());
        return 1;
    }
    return run(argc - 2, argv + 2);
}
