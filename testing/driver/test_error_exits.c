/* The first bad argument gives info = -position, and nothing is written. XERBLA hears of it once
 * at LAPACK's level, and never at the others. */
#include "driver/fixture.h"
#include "driver/parts.h"
#include "driver/verdict.h"
#include "driver/xerbla.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

/* The argument lists, a sign for each argument: Y layout, J and K the two letters, M and N the
 * sizes, 1 to 5 the arrays, A U V the leading dimensions, a w u v the strides, W lwork, C count,
 * O options. */
static const char *argument_list(problem p, level entry_level)
{
    static const char *const lists[][LEVEL_COUNT] = {
        {"JKN1A25W", "YJKN1A2", "YJKN1A25W", "YJKN1Aa2wCO"},
        {"JKMN1A23U4V5W", "YJKMN1A23U4V", "YJKMN1A23U4V5W", "YJKMN1Aa2w3Uu4VvCO"},
        {"JKN1A23U4V5W", "YJKN1A23U4V", "YJKN1A23U4V5W", "YJKN1Aa2w3Uu4VvCO"}};
    return lists[reads_triangle(p) ? 0 : p == GESVJ2 ? 1 : 2][entry_level];
}

/* With no padding, one less is too little. Returns whether the argument is now bad. */
static bool spoil(call *c, char argument)
{
    static const jacpack_options without_size = {0};
    switch (argument) {
    case 'Y': c->layout = 100; return true;
    case 'J': c->letters[0] = '/'; return true;
    case 'K': c->letters[1] = '/'; return true;
    case 'M': c->m = -1; return true;
    case 'N': c->n = -1; return true;
    case '1': c->a.data = NULL; return true;
    case '2': c->values.data = NULL; return true;
    case '3': c->left.data = NULL; return true;
    case '4': c->right.data = NULL; return true;
    case '5': c->work = NULL; return true;
    case 'A': c->a.ld--; return true;
    case 'U': c->left.ld--; return true;
    case 'V': c->right.ld--; return true;
    case 'W': c->lwork--; return true;
    case 'C': c->count = -1; return true;
    case 'O': c->options = &without_size; return true;
    case 'a': c->a.stride = 0; return c->count > 1;
    case 'w': c->values.stride--; return c->count > 1;
    case 'u': c->left.stride = 0; return c->count > 1;
    case 'v': c->right.stride = 0; return c->count > 1;
    default: return false;
    }
}

static bool names_routine(const char *name, problem p)
{
    const char prefix = sizeof(real) == sizeof(float) ? 'c' : IS_EMULATED ? 'x' : 'z';
    char expected[sizeof last_complaint.routine];
    snprintf(expected, sizeof expected, "%c%s", prefix, problem_name(p));
    for (char *letter = expected; *letter; letter++)
        *letter = (char)toupper(*letter);
    return strcmp(name, expected) == 0;
}

static void expect_refusal(fixture *f, int position)
{
    last_complaint = (complaint){0};
    const jacpack_int status = run(f);
    expect(status == -position, "status %d for a bad argument %d", (int)status, position);
    for (int array = 0; array < ARRAY_COUNT; array++)
        expect(array == WORK || is_unchanged(f, array), "array %d was written", array);

    const complaint heard = last_complaint;
    const bool is_due = HAS_XERBLA && f->call.level == FORTRAN_LEVEL;
    if (expect(heard.calls == is_due, "XERBLA was called %d times", heard.calls) && is_due)
        expect(heard.position == position && names_routine(heard.routine, f->call.problem),
               "XERBLA was told \"%s\", %d", heard.routine, (int)heard.position);
}

static void check_options(fixture *f, int position)
{
    enum { COUNT = 16 };
    jacpack_options bad[COUNT];
    for (int i = 0; i < COUNT; i++)
        bad[i] = (jacpack_options)JACPACK_OPTIONS_INIT;
    bad[0].size = sizeof(uint32_t);
    bad[1].order = -1;
    bad[2].order = JACPACK_ORDER_NATURAL + 1;
    bad[3].max_sweeps = -1;
    bad[4].threads = -1;
    bad[5].tolerance = -0.5;
    bad[6].tolerance = 1;
    bad[7].tolerance = NAN;
    bad[8].start = f->inputs[0].data;                      /* without a leading dimension */
    bad[9].size = offsetof(jacpack_options, accuracy) - 1; /* short of the first release's */
    bad[10].accuracy = -1;
    bad[11].accuracy = JACPACK_ACCURACY_GRADED + 1;
    bad[12].plain = -1;
    bad[13].plain = JACPACK_PLAIN_PAPER + 1;
    bad[14].confirm = 2;
    bad[15].reserved = 1;
    for (int i = 0; i < COUNT; i++) {
        f->call.options = &bad[i];
        expect_refusal(f, position);
    }
    const later_options unknown = {{.size = sizeof unknown}, {0, 1}};
    f->call.options = &unknown.known;
    expect_refusal(f, position);
    f->call.options = NULL;
}

static void check_entry(test_case *t, arrangement how)
{
    how.padding = 0;
    fixture f = new_fixture(t, how);
    const char *list = argument_list(t->problem, how.level);
    const int length = (int)strlen(list);
    const call good = f.call;
    for (int i = 0; i < length; i++) {
        f.call = good;
        if (!spoil(&f.call, list[i]))
            continue;
        expect_refusal(&f, i + 1);
        for (int later = i + 1; later < length; later++)
            if (list[later] != 'C') /* which would make every stride right */
                spoil(&f.call, list[later]);
        expect_refusal(&f, i + 1);
    }
    f.call = good;
    if (how.level == BATCH_LEVEL)
        check_options(&f, length);
    if (t->problem == GESVJ2) {
        f.call.letters[0] = f.call.letters[1] = 'O';
        expect_refusal(&f, (int)(strchr(list, 'K') - list) + 1);
    }
    free_fixture(&f);
}

static void check_case(test_case *t)
{
    for_each_entry(t, NULL, check_entry);
    if (t->problem == GESVJ2)
        for_each_entry(t, "AA", check_entry);
}

void test_error_exits(void)
{
    static const shape shapes[] = {{1, 1}, {2, 2}, {5, 5}, {4, 2}, {2, 4}, END_OF_SHAPES};
    for_each_case(ALL_PROBLEMS, "random", shapes, check_case);
}
