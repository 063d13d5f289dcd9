/* The programs and libraries of the process, read from their own tables. Nothing here calls dlsym,
 * dladdr or dlopen: those wait while any thread is in a constructor, which may be waiting for ours.
 */
#ifndef JACPACK_LAPACK_LOADED_H
#define JACPACK_LAPACK_LOADED_H

#include <link.h>
#include <stdbool.h>
#include <stdint.h>

/* What tells an object from any that is loaded in its place later. The name is the loader's. */
typedef struct {
    uintptr_t base;
    const char *name; /* NULL for no object, as that of code made at run time */
} identity;

identity identify(const void *address);

bool is_same(identity one, identity other);

typedef struct {
    identity identity;
    const ElfW(Dyn) * dynamic;
    const ElfW(Sym) * symbols;
    const char *strings, *soname;
    const uint32_t *gnu_hash;
    const Elf_Symndx *hash;
} object;

/* In the order of loading, which begins with the program. */
typedef struct {
    object *all;
    int count;
} object_list;

/* Calls `visit`, during which no object is unloaded; or nothing, if there is no memory. */
void with_objects(void (*visit)(const object_list *, void *), void *context);

/* Where the object itself defines the symbol, or NULL. */
void *definition_in(const object *o, const char *symbol);

/* The place in the list of the object's library number `k`: -1 if none has that name, as when it
 * was loaded under another; and the list's count after the last. */
int needed_by(const object_list *list, const object *o, int k);

#endif
