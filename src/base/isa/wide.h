/* What all vector instruction sets share, in the vector extension of GCC and Clang.
 * The including header defines VECTOR_BYTES. */
#ifndef JACPACK_BASE_ISA_WIDE_H
#define JACPACK_BASE_ISA_WIDE_H

#include "base/precision.h"

enum { PACK = VECTOR_BYTES / sizeof(real) };
typedef real pack __attribute__((vector_size(VECTOR_BYTES)));
typedef real narrow_pack __attribute__((vector_size(16)));
typedef __typeof__((pack){0} < (pack){0}) pmask; /* all bits of a lane set, or none */
typedef pmask pbits;
typedef pack unaligned_pack __attribute__((aligned(sizeof(real)), may_alias));

/* clang-format off */
SPECIALIZED pack p_splat(real x)                  { return x - (pack){0}; }
SPECIALIZED real p_lane(pack v, int lane)         { return v[lane]; }
SPECIALIZED void p_set(pack *v, int lane, real x) { (*v)[lane] = x; }
SPECIALIZED pack p_load(const void *from)         { return *(const unaligned_pack *)from; }
SPECIALIZED void p_store(void *to, pack v)        { *(unaligned_pack *)to = v; }
SPECIALIZED pbits p_to_bits(pack v)               { return (pbits)v; }
SPECIALIZED pack p_from_bits(pbits b)             { return (pack)b; }
SPECIALIZED pmask p_not(pmask m)                  { return ~m; }
SPECIALIZED pack p_keep(pmask m, pack a)          { return (pack)(m & (pbits)a); }
SPECIALIZED pack p_abs(pack a)                    { return p_keep(~(pbits)(-(pack){0}), a); }
/* clang-format on */

#ifndef ISA_HAS_SELECT
SPECIALIZED pack p_select(pmask m, pack a, pack b)
{
    return (pack)((m & (pbits)a) | (~m & (pbits)b));
}
#endif

#endif
