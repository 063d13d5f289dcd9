#include "crossovers.h"

#include "settings.h"

/* The most rows or columns that are answered. `./dev compare sizes` measures the ratios from which
 * to choose them: at each limit a matrix of full rank still gains 30% or more over OpenBLAS
 * 0.3.21. It understates the gain of hegv, since LAPACK's calls heev, which is answered.
 *
 * The two jobs of geev must have one limit: its callers may count on the same values in the same
 * order, with vectors and without. */
/* clang-format off */
static const short largest[DRIVERS][2][JOBS] = {
    /*          real                            complex
     *          values vectors  few: val. vec.  values vectors  few: val. vec. */
    [HEEV]  = {{64,    64},                    {64,    64}},
    [HEEVD] = {{64,    48},                    {64,    48}},
    [HEEVR] = {{64,    48,           64,  16},  {64,    48,           64,  16}},
    [HEEVX] = {{64,    64,           64,  16},  {64,    64,           64,  16}},
    [HPEV]  = {{64,    64},                    {64,    64}},
    [HPEVX] = {{64,    64,           64,  16},  {64,    64,           64,  16}},
    [HEGV]  = {{64,    64},                    {64,    64}},
    [GESVD] = {{64,    64},                    {64,    64}},
    [GESDD] = {{64,    48},                    {64,    48}},
    [GEEV]  = {{48,    48},                    {64,    64}},
};
/* clang-format on */

/* A single row or column leaves nothing to rotate. */
bool is_faster(enum driver driver, bool is_complex, enum job job, int m, int n)
{
    const int chosen = chosen_limit();
    const int limit = chosen == NO_LIMIT_CHOSEN ? largest[driver][is_complex][job] : chosen;
    return m >= 2 && n >= 2 && m <= limit && n <= limit;
}
