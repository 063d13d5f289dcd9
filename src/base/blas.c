#include "base/blas.h"

const bool jacpack_private_has_blas = true;
