#include "twins/pencil_ratios.h"

real distance_ratio(matrix x, matrix y)
{
    const matrix difference = copy_of(x);
    for (size_t k = 0; k < entry_count(x); k++)
        difference.data[k] -= y.data[k];
    const real distance = one_norm(difference);
    free_matrix(difference);
    return distance / ((real)greater(x.rows, 1) * EPSILON);
}

real pencil_residual_ratio(int itype, matrix a, matrix b, const decomposition *d)
{
    const real unit = unit_of(a);
    const matrix z = d->left, scaled = quotient_of(a, unit);
    const matrix inner = product_of(itype == 3 ? scaled : b, z);
    const matrix left = product_of(itype == 3 ? b : scaled, itype == 1 ? z : inner);
    const matrix right = copy_of(itype == 1 ? inner : z);
    for (int j = 0; j < z.cols; j++)
        for (int i = 0; i < z.rows; i++)
            *entry(right, i, j) *= real_part(d->values.data[j]) / unit;
    const real size = worse(one_norm(scaled), 1) * one_norm(z) * (itype == 1 ? 1 : one_norm(b));
    const real ratio = distance_ratio(left, right) / size;
    free_matrix(scaled);
    free_matrix(inner);
    free_matrix(left);
    free_matrix(right);
    return ratio;
}

real pencil_vectors_ratio(int itype, matrix b, const decomposition *d)
{
    const matrix z = d->left, adjoint = adjoint_of(z), bz = product_of(b, z);
    const matrix gram = itype == 3 ? product_of(z, adjoint) : product_of(adjoint, bz);
    const matrix identity = new_matrix(b.rows, b.cols);
    for (int i = 0; i < b.rows; i++)
        *entry(identity, i, i) = 1;
    const real ratio =
        itype == 3 ? distance_ratio(gram, b) / one_norm(b) : distance_ratio(gram, identity);
    free_matrix(adjoint);
    free_matrix(bz);
    free_matrix(gram);
    free_matrix(identity);
    return ratio;
}
