#include "loaded.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

/* ---- Identities ----------------------------------------------------------------------------- */

#if __GLIBC_PREREQ(2, 35)

identity identify(const void *address)
{
    struct dl_find_object found;
    if (_dl_find_object((void *)address, &found) != 0)
        return (identity){0, NULL};
    return (identity){found.dlfo_link_map->l_addr, found.dlfo_link_map->l_name};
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

static int add_object(struct dl_phdr_info *given, size_t size, void *context)
{
    (void)size;
    object_list *const list = context;
    object o = {.identity = {given->dlpi_addr, given->dlpi_name}};
    for (int k = 0; k < given->dlpi_phnum; k++)
        if (given->dlpi_phdr[k].p_type == PT_DYNAMIC)
            o.dynamic = located(&o, given->dlpi_addr + given->dlpi_phdr[k].p_vaddr);
    o.symbols = table_of(&o, DT_SYMTAB), o.strings = table_of(&o, DT_STRTAB);
    o.soname = table_of(&o, DT_SONAME);
    o.gnu_hash = table_of(&o, DT_GNU_HASH), o.hash = table_of(&o, DT_HASH);
    if (list->all)
        list->all[list->count] = o;
    list->count++;
    return 0;
}

typedef struct {
    void (*visit)(const object_list *, void *);
    void *context;
} visitor;

/* The first visit of an iteration holds the lock on the list, which its thread may take again. */
static int visit_all(struct dl_phdr_info *first, size_t size, void *context)
{
    (void)first, (void)size;
    const visitor *const v = context;
    object_list list = {NULL, 0};
    dl_iterate_phdr(add_object, &list);
    list = (object_list){calloc((size_t)list.count + 1, sizeof(object)), 0};
    if (list.all) {
        dl_iterate_phdr(add_object, &list);
        v->visit(&list, v->context);
    }
    free(list.all);
    return 1;
}

void with_objects(void (*visit)(const object_list *, void *), void *context)
{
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
