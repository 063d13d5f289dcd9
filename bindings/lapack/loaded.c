#include "loaded.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

/* ---- Identities ----------------------------------------------------------------------------- */

#if __GLIBC_PREREQ(2, 35)

identity identify(const void *address)
{
    struct dl_find_object found;
    if (_dl_find_object((void *)address, &found) != 0)
        return (identity){0, NULL};
    return (identity){found.dlfo_link_map->l_addr, found.dlfo_link_map->l_name};
}

static const struct link_map *first_map(void)
{
    struct dl_find_object found;
    const struct link_map *map =
        _dl_find_object((void *)first_map, &found) == 0 ? found.dlfo_link_map : _r_debug.r_map;
    while (map->l_prev)
        map = map->l_prev;
    return map;
}

#else /* an older glibc has only this way, at which threads take turns */

static int find_owner(struct dl_phdr_info *o, size_t size, void *context)
{
    (void)size;
    identity *const sought = context;
    for (const ElfW(Phdr) *part = o->dlpi_phdr; part < o->dlpi_phdr + o->dlpi_phnum; part++)
        if (part->p_type == PT_LOAD &&
            sought->base - o->dlpi_addr - part->p_vaddr < part->p_memsz) {
            *sought = (identity){o->dlpi_addr, o->dlpi_name};
            return 1;
        }
    return 0;
}

identity identify(const void *address)
{
    identity sought = {(uintptr_t)address, NULL};
    return dl_iterate_phdr(find_owner, &sought) ? sought : (identity){0, NULL};
}

static const struct link_map *first_map(void) { return _r_debug.r_map; }

#endif

bool is_same(identity one, identity other)
{
    return one.base == other.base &&
           (one.name && other.name ? strcmp(one.name, other.name) == 0 : one.name == other.name);
}

/* ---- The list ------------------------------------------------------------------------------- */

/* The loader adds the base to the addresses of a dynamic section, unless that is read-only. */
static void *located(const object *o, uintptr_t address)
{
    const uintptr_t base = o->identity.base;
    return (void *)(address < base ? base + address : address); /* NOLINT(*-no-int-to-ptr) */
}

static const void *table_of(const object *o, ElfW(Sxword) tag)
{
    for (const ElfW(Dyn) *entry = o->dynamic; entry && entry->d_tag != DT_NULL; entry++)
        if (entry->d_tag == tag)
            return tag == DT_SONAME ? o->strings + entry->d_un.d_val
                                    : located(o, entry->d_un.d_ptr);
    return NULL;
}

/* A process that was forked during a dlclose may still list an object that is gone. */
static bool is_mapped(const void *address)
{
    const uintptr_t page = (uintptr_t)sysconf(_SC_PAGESIZE);
    return _r_debug.r_state == RT_CONSISTENT ||
           msync((char *)address - (uintptr_t)address % page, 1, MS_ASYNC) == 0;
}

static object object_of(const struct link_map *map)
{
    object o = {{map->l_addr, map->l_name}, .dynamic = is_mapped(map->l_ld) ? map->l_ld : NULL};
    o.symbols = table_of(&o, DT_SYMTAB), o.strings = table_of(&o, DT_STRTAB);
    o.soname = table_of(&o, DT_SONAME);
    o.gnu_hash = table_of(&o, DT_GNU_HASH), o.hash = table_of(&o, DT_HASH);
    return o;
}

typedef struct {
    void (*visit)(const object_list *, void *);
    void *context;
} visitor;

static int visit_all(struct dl_phdr_info *unused, size_t size, void *context)
{
    (void)unused, (void)size;
    const visitor *const v = context;
    size_t count = 1;
    for (const struct link_map *map = first_map(); map->l_next; map = map->l_next)
        count++;
    object_list list = {calloc(count, sizeof(object)), 0};
    for (const struct link_map *map = first_map(); map && list.all; map = map->l_next)
        list.all[list.count++] = object_of(map);
    if (list.all)
        v->visit(&list, v->context);
    free(list.all);
    return 1;
}

/* An iteration holds the loader's lock on the list. A lone thread needs none, and must take none:
 * in the child of a fork it may be held for ever. The folder has two links more than threads. */
void with_objects(void (*visit)(const object_list *, void *), void *context)
{
    struct stat threads;
    if (stat("/proc/self/task", &threads) == 0 && threads.st_nlink == 3)
        visit_all(NULL, 0, &(visitor){visit, context});
    else
        dl_iterate_phdr(visit_all, &(visitor){visit, context});
}

static bool answers_to(const object *o, const char *name)
{
    const char *const file = strrchr(o->identity.name, '/');
    return (o->soname && strcmp(o->soname, name) == 0) || strcmp(o->identity.name, name) == 0 ||
           (file && strcmp(file + 1, name) == 0);
}

int needed_by(const object_list *list, const object *o, int k)
{
    for (const ElfW(Dyn) *entry = o->dynamic; entry && entry->d_tag != DT_NULL; entry++)
        if (entry->d_tag == DT_NEEDED && k-- == 0) {
            for (int place = 0; place < list->count; place++)
                if (answers_to(&list->all[place], o->strings + entry->d_un.d_val))
                    return place;
            return -1;
        }
    return list->count;
}

/* ---- Symbols, by either of ELF's hash tables ------------------------------------------------ */

static void *address_if_named(const object *o, size_t index, const char *symbol)
{
    const ElfW(Sym) *const s = &o->symbols[index];
    const bool is_it = s->st_shndx != SHN_UNDEF && ELF64_ST_TYPE(s->st_info) != STT_GNU_IFUNC &&
                       strcmp(o->strings + s->st_name, symbol) == 0;
    return is_it ? located(o, o->identity.base + s->st_value) : NULL;
}

/* Four words, a filter, the buckets, and then a hash for each symbol, odd for a chain's last. */
static void *by_gnu_hash(const object *o, const char *symbol)
{
    const uint32_t bucket_count = o->gnu_hash[0], first = o->gnu_hash[1];
    const uint32_t *const buckets = o->gnu_hash + 4 + o->gnu_hash[2] * (sizeof(ElfW(Addr)) / 4);
    uint32_t hash = 5381;
    for (const char *letter = symbol; *letter; letter++)
        hash = 33 * hash + (unsigned char)*letter;
    for (uint32_t k = bucket_count ? buckets[hash % bucket_count] : 0; k != 0; k++) {
        void *const address = address_if_named(o, k, symbol);
        if (address || buckets[bucket_count + k - first] % 2)
            return address;
    }
    return NULL;
}

/* Of the older table only the second word is read: the number of symbols. */
void *definition_in(const object *o, const char *symbol)
{
    if (o->gnu_hash)
        return by_gnu_hash(o, symbol);
    void *address = NULL;
    for (size_t k = 1; o->hash && k < o->hash[1] && !address; k++)
        address = address_if_named(o, k, symbol);
    return address;
}
