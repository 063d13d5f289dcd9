/* interpreter STEP...: loads modules made of user.c, and with them LAPACK, as Python does. A step
 * is a module to load privately; one to load for all to see, after a +; "close"; or a task. */
#include <dlfcn.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

int main(int argc, char **argv)
{
    enum { PATIENCE_IN_SECONDS = 60 };
    alarm(PATIENCE_IN_SECONDS);
    void *module = NULL;
    for (char **step = argv + 1; step < argv + argc; step++) {
        const int is_global = **step == '+';
        if (strchr(*step, '/')) {
            module = dlopen(*step + is_global, RTLD_NOW | (is_global ? RTLD_GLOBAL : RTLD_LOCAL));
        } else if (module && strcmp(*step, "close") == 0) {
            dlclose(module);
        } else if (module) {
            int (*const run)(int, char **) = dlsym(module, "run");
            if (!run || run(1, step) != 0)
                return 1;
        }
        if (!module) {
            printf("%s\n", dlerror());
            return 1;
        }
    }
    return 0;
}
