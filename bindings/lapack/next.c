#include "next.h"

#include "settings.h"

#include <dlfcn.h>
#include <limits.h>
#include <link.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* By this name each copy of this library knows the others, and never forwards to them. */
__attribute__((visibility("default"))) const char jacpack_lapack_mark = 0;

typedef struct {
    void *address; /* NULL: not found */
    void *library; /* an open handle, which keeps it loaded */
} definition;

static void *open_if_loaded(const char *name) { return dlopen(name, RTLD_LAZY | RTLD_NOLOAD); }

static definition look_up(void *scope, const char *symbol)
{
    void *const address = scope ? dlsym(scope, symbol) : NULL;
    Dl_info place;
    void *const library =
        address && dladdr(address, &place) ? open_if_loaded(place.dli_fname) : NULL;
    if (library && !dlsym(library, "jacpack_lapack_mark"))
        return (definition){address, library};
    if (library)
        dlclose(library);
    return (definition){NULL, NULL};
}

static definition look_up_and_close(void *library, const char *symbol)
{
    const definition found = look_up(library, symbol);
    if (library)
        dlclose(library);
    return found;
}

/* A search for the name of the library that was loaded so many places after this one. */
typedef struct {
    const char *own_name;
    bool is_past_own;
    int places;
    char name[PATH_MAX];
} search;

static int visit(struct dl_phdr_info *library, size_t size, void *context)
{
    (void)size;
    search *const s = context;
    if (s->is_past_own && --s->places == 0)
        return snprintf(s->name, sizeof s->name, "%s", library->dlpi_name) >= 0;
    s->is_past_own |= strcmp(library->dlpi_name, s->own_name) == 0;
    return 0;
}

/* RTLD_NEXT does not see what an interpreter has loaded for one of its modules. The libraries ahead
 * of this one are left out, for they may be forwarding to it. Each name takes a pass of its own,
 * since dlopen may deadlock within one. */
static definition among_later_libraries(const char *symbol)
{
    definition found = {NULL, NULL};
    static const char own_byte = 0;
    Dl_info own;
    if (!dladdr(&own_byte, &own))
        return found;
    for (int places = 1; !found.address; places++) {
        search s = {.own_name = own.dli_fname, .places = places};
        if (!dl_iterate_phdr(visit, &s))
            break;
        found = look_up_and_close(open_if_loaded(s.name), symbol);
    }
    return found;
}

static definition in_process(const char *symbol)
{
    definition found = look_up(RTLD_NEXT, symbol);
    if (!found.address)
        found = among_later_libraries(symbol);
    dlerror(); /* the program must not read of our misses */
    return found;
}

/* The spare is for a program whose linker dropped -llapack because this library met every need. */
void *next_definition(const char *symbol)
{
    const definition loaded = in_process(symbol);
    if (loaded.address)
        return loaded.address;

    void *const spare = dlopen(spare_lapack(), RTLD_LAZY);
    const char *const trouble = spare ? "it is no LAPACK with that routine" : dlerror();
    const definition found = look_up_and_close(spare, symbol);
    if (!found.address) {
        fprintf(stderr,
                "jacpack: this call of %s needs LAPACK, but there is no LAPACK to forward it to.\n"
                "jacpack: The program has loaded none, and %s will not do: %s.\n"
                "jacpack: Link one after -ljacpack_lapack, or name one in JACPACK_LAPACK.\n",
                symbol, spare_lapack(), trouble);
        exit(EXIT_FAILURE);
    }
    dlerror();
    return found.address;
}

/* ILAVER returns three small numbers. With 64-bit integers it overwrites both halves of each. */
bool has_wide_integers(const char *symbol)
{
    void *const library = in_process(symbol).library;
    void (*const ilaver)(void *, void *, void *) = library ? dlsym(library, "ilaver_") : NULL;
    dlerror();
    _Alignas(int64_t) int32_t halves[3][2] = {{-1, -1}};
    if (ilaver)
        ilaver(halves[0], halves[1], halves[2]);
    return halves[0][1] != -1;
}
