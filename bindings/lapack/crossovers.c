#include "crossovers.h"

#include "settings.h"

/* The most rows or columns that are answered. `./dev compare sizes` measures the ratios from which
 * to choose them: at each limit a matrix of full rank still gains 30% or more over OpenBLAS
 * 0.3.21. LAPACK's generalized drivers call the standard ones, which are answered; so those need
 * only beat that mixture.
 *
 * The two jobs of geev must have one limit: its callers may count on the same values in the same
 * order, with vectors and without. */
/* clang-format off */
static const short largest[DRIVERS][2][FEW_VECTORS + 1] = {
    /*          real                            complex
     *          values vectors  few: val. vec.  values vectors  few: val. vec. */
    [HEEV]  = {{64,    64},                    {64,    64}},
    [HEEVD] = {{64,    48},                    {64,    48}},
    [HEEVR] = {{64,    48,           24,  16}, {64,    48,           24,  16}},
    [HEEVX] = {{64,    64,           24,  16}, {64,    64,           24,  16}},
    [HPEV]  = {{64,    64},                    {64,    64}},
    [HPEVX] = {{64,    64,           24,  16}, {64,    64,           24,  16}},
    [HEGV]  = {{48,    48},                    {32,    32}},
    [HEGVD] = {{48,    48},                    {32,    32}},
    [HEGVX] = {{48,    48,           24,  16}, {32,    32,           24,  16}},
    [GESVD] = {{32,    64},                    {64,    64}},
    [GESDD] = {{32,    48},                    {64,    48}},
    [GEEV]  = {{48,    48},                    {64,    64}},
    [GEEVX] = {{48,    48},                    {64,    64}},
};
/* clang-format on */

enum {
    /* One for all drivers and both jobs, so that they all count the values of an interval alike. */
    LARGEST_INTERVAL = 8,
    /* Where more digits are asked for than LAPACK has, they count for more than the time. */
    LARGEST_OWED = 64,
    /* An SVD with so few columns, or rows, is answered up to so many of the other. */
    NARROW = 32,
    LONGEST = 256,
    LONGEST_FULL = 128
};

/* A single row or column leaves nothing to rotate. */
bool is_faster(enum driver driver, bool is_complex, enum job job, int64_t m, int64_t n)
{
    const int64_t width = m < n ? m : n, length = m < n ? n : m;
    const int chosen = chosen_limit();
    if (width < 2 || chosen != NO_LIMIT_CHOSEN)
        return width >= 2 && length <= chosen;
    const int limit = job == INTERVAL
                          ? LARGEST_INTERVAL
                          : largest[driver][is_complex][job == FULL_VECTORS ? VECTORS : job];
    if (length <= limit || (length <= LARGEST_OWED && owes_all_digits()))
        return true;
    return m != n && width <= NARROW && length <= (job == FULL_VECTORS ? LONGEST_FULL : LONGEST);
}

bool may_choose_by_matrix(void) { return chosen_limit() == NO_LIMIT_CHOSEN && !owes_all_digits(); }
