/* The loader would look among the libraries that came with the program, then among those that were
 * loaded for all to see, and then among those of the module that brought the caller. */
#include "next.h"

#include "loader.h"

#include <stdlib.h>
#include <string.h>

/* By this name each copy of this library knows the others, and never forwards to them. */
__attribute__((visibility("default"))) const char jacpack_lapack_mark = 0;

typedef struct {
    const char *symbol;
    identity caller;
    findings told; /* by the loader, if it was asked */

    definition found;
    void (*ilaver)(void *, void *, void *);
    bool is_own;    /* what was found is among the libraries of the caller's module */
    bool is_global; /* this library is */
    char *module;   /* if the loader is to be asked, the name of the caller's */
} search;

/* Some of the objects, in the order in which a symbol is sought. */
typedef struct {
    int *places, count;
} scope;

static int place_of(const object_list *list, identity sought)
{
    int place = list->count - 1;
    while (place >= 0 && !is_same(list->all[place].identity, sought))
        place--;
    return place;
}

static int position_in(scope s, int place)
{
    int position = s.count - 1;
    while (position >= 0 && s.places[position] != place)
        position--;
    return position;
}

/* An object and all that it needs, breadth first. */
static scope scope_of(const object_list *list, int root, int *places)
{
    scope s = {places, 0};
    if (root >= 0)
        places[s.count++] = root;
    for (int position = 0; position < s.count; position++)
        for (int k = 0, place;
             (place = needed_by(list, &list->all[places[position]], k)) < list->count; k++)
            if (place >= 0 && position_in(s, place) < 0)
                places[s.count++] = place;
    return s;
}

/* Those that came with the program are the first of the list, the preloaded ones among them. */
static int count_at_start(const object_list *list)
{
    int count = 1;
    for (int user = 0; user < count; user++)
        for (int k = 0, place; (place = needed_by(list, &list->all[user], k)) < list->count; k++)
            count = place < count ? count : place + 1;
    return count;
}

/* The module that dlopen was asked for. An earlier object that needs a later one has loaded it. */
static int root_of(const object_list *list, int first, int place)
{
    for (int user = place - 1; user >= first; user--)
        for (int k = 0, needed; (needed = needed_by(list, &list->all[user], k)) < list->count; k++)
            place = needed == place ? user : place;
    return place;
}

static void *routine_at(const object_list *list, int place, const char *symbol)
{
    const object *const o = &list->all[place];
    return definition_in(o, "jacpack_lapack_mark") ? NULL : definition_in(o, symbol);
}

/* Returns the place of the LAPACK for a caller in a module, or -1. Where it rests on what only the
 * loader knows, that is the best guess, and `module` is set. */
static int choose_later(const object_list *list, int first, int own, int *places, search *s)
{
    const int caller = place_of(list, s->caller);
    const int root = caller < first ? -1 : root_of(list, first, caller);
    const scope mine = scope_of(list, root, places);
    int chosen = -1;
    for (int k = mine.count - 1; k > position_in(mine, own); k--)
        if (mine.places[k] >= first && routine_at(list, mine.places[k], s->symbol))
            chosen = mine.places[k];

    int rivals = 0, earliest = -1, told = -1;
    for (int place = first; place < (chosen < 0 ? list->count : root); place++) {
        const void *const routine = routine_at(list, place, s->symbol);
        if (!routine)
            continue;
        if (routine == s->told.global)
            return place;
        told = routine == s->told.own ? place : told;
        earliest = earliest < 0 ? place : earliest;
        rivals += position_in(mine, place) < 0;
    }
    s->is_own = chosen >= 0;
    if (rivals > 0)
        s->module = strdup(root < 0 ? "" : list->all[root].identity.name);
    return told >= 0 ? told : chosen >= 0 ? chosen : earliest;
}

/* The libraries ahead of this one are left out, for they may be forwarding to it. */
static void choose(const object_list *list, void *context)
{
    static const char own_byte = 0;
    search *const s = context;
    const int first = count_at_start(list), own = place_of(list, identify(&own_byte));
    int *const places = calloc((size_t)list->count, sizeof *places);
    if (!places)
        return;
    s->is_global = own < first;
    int place = s->is_global ? own + 1 : 0;
    while (place < first && !routine_at(list, place, s->symbol))
        place++;
    s->found.is_for_good = place < first;
    if (place == first)
        place = choose_later(list, first, own, places, s);
    s->found.routine = place < 0 ? NULL : routine_at(list, place, s->symbol);

    const scope its = scope_of(list, place, places);
    s->ilaver = NULL;
    for (int k = 0; k < its.count && !s->ilaver; k++)
        s->ilaver = definition_in(&list->all[its.places[k]], "ilaver_");
    free(places);
}

/* ILAVER returns three small numbers. With 64-bit integers it overwrites both halves of each. */
static definition find(search *s)
{
    with_objects(choose, s);
    _Alignas(int64_t) int32_t halves[3][2] = {{-1, -1}};
    if (s->ilaver)
        s->ilaver(halves[0], halves[1], halves[2]);
    s->found.is_wide = halves[0][1] != -1;
    return s->found;
}

/* A global LAPACK with other integers than the module's own became global after the module was
 * bound, or else the module could never have worked. */
definition next_definition(const char *symbol, identity caller)
{
    search first = {.symbol = symbol, .caller = caller}, second = first;
    const definition guess = find(&first);
    if (!first.module)
        return guess;
    second.told = ask_loader(symbol, first.is_global, first.module);
    const definition told = find(&second);
    free(first.module);
    free(second.module);
    return first.is_own && told.is_wide != guess.is_wide ? guess : told;
}
