/* A program with IEEE arithmetic in a project that otherwise has -ffast-math: loading the two
 * libraries must leave it its subnormal numbers. It calls libdiag by the prefix FH. */
#include <float.h>
#include <stdio.h>
#include <stdlib.h>

void FHHEigensystem(int n, const double *a, int lda, double *d, double *u, int ldu, int sort);
void fhtakagifactor_(const int *n, double *a, const int *lda, double *d, double *u, const int *ldu,
                     const int *sort);

int main(void)
{
    const int one = 1;
    double a[] = {-2, 0}, u[2], eigenvalue = 0, takagi_value = 0;
    FHHEigensystem(1, a, 1, &eigenvalue, u, 1, 1);
    fhtakagifactor_(&one, a, &one, &takagi_value, u, &one, &one);

    volatile double subnormal = DBL_MIN;
    subnormal = subnormal / 2;
    printf("values %g and %g, half the least normal number %g\n", eigenvalue, takagi_value,
           subnormal);
    return eigenvalue == -2 && takagi_value == 2 && subnormal > 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
