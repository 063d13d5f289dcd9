"""Commuting, normal, unitary and skew-symmetric matrices."""

from dataclasses import replace

from arguments import (
    JOBZ,
    ORDER,
    SUCCESS,
    UPLO,
    complex_workspace,
    given_matrix,
    matrix,
    real_workspace,
)
from functions import TRANS
from model import Argument, Routine, Type

SOURCE = "reduction/joint/arguments.h"
INFO = (
    f"{SUCCESS}1: no convergence. The outputs are the last approximation.\n"
    "3: an eigenvalue overflows, and is set to infinity.\n"
    "4: more than rtol stays off the diagonal. Z is still unitary, and w is the diagonal."
)
RTOL = Argument(
    "rtol",
    "in",
    Type.CONST_REALS,
    "1",
    "The largest share of the Frobenius norm of a matrix that may stay off the diagonal of Z^H A "
    "Z, at least 0. Rounding errors are always allowed. NULL means the square root of the machine "
    "epsilon, or of the option tolerance if that is larger. One number serves a whole batch.",
)
VECTORS = matrix("z", "out", "n,n", "Z, with the vectors as columns.")

ZHEJDJ = Routine(
    "hejdj",
    "zc",
    "joint diagonalization of commuting Hermitian matrices",
    "A_i = Z diag(w_i) Z^H for k commuting Hermitian matrices, with one unitary Z. Each matrix may "
    "have its own scale. The error of an eigenvalue is a few rounding errors of the norm of its "
    "matrix, whatever accuracy is requested.",
    (
        JOBZ,
        UPLO,
        ORDER,
        Argument("k", "in", Type.INTEGER, "", "The number of matrices A_i, at least 1."),
        *given_matrix(
            "a",
            "n,n,k",
            "The matrices, one after another, as in a Fortran array (lda,n,k) or a C array "
            "[k][n][lda].",
        ),
        RTOL,
        Argument(
            "w",
            "out",
            Type.REALS,
            "n,k",
            "The n eigenvalues of the first matrix, then those of the second, and so on. The "
            "columns of Z ascend by w_1, those that are equal in w_1 to within its errors ascend "
            "by w_2, and so on.",
            "stride_w",
        ),
        *VECTORS,
    ),
    INFO,
    complex_workspace("1"),
    source=SOURCE,
)
DSYJDJ = replace(
    ZHEJDJ,
    stem="syjdj",
    prefixes="ds",
    title="joint diagonalization of commuting real symmetric matrices",
    purpose="A_i = Z diag(w_i) Z^T for k commuting real symmetric matrices, with one orthogonal Z.",
    workspace=real_workspace("1"),
    twin_of=ZHEJDJ,
)
ZNMEVJ = Routine(
    "nmevj",
    "zc",
    "eigenproblem of a normal matrix",
    "A = Z diag(w) Z^H for a normal matrix, such as a unitary one. Z is unitary, also for repeated "
    "eigenvalues. The error of an eigenvalue is a few rounding errors of the norm of A, whatever "
    "accuracy is requested.",
    (
        JOBZ,
        ORDER,
        *given_matrix("a", "n,n", "The matrix A."),
        RTOL,
        Argument(
            "w",
            "out",
            Type.SCALARS,
            "n",
            "The eigenvalues, in ascending order of their real parts. Where those are equal to "
            "within their errors, the imaginary parts ascend.",
            "stride_w",
        ),
        *VECTORS,
    ),
    INFO,
    complex_workspace("1"),
    source=SOURCE,
)

# ---- The logarithm of a unitary matrix ----

UNITARY = (
    ORDER,
    *given_matrix("a", "n,n", "The unitary matrix A."),
    replace(
        RTOL,
        meaning="The largest distance of A from the unitary matrices, at least 0. It is measured "
        "as the Frobenius norm of A^H A - I, over 2 sqrt(n). That norm must in any case be "
        "under 0.7. Otherwise as in hejdj.",
    ),
)
ZUNLOGJ = Routine(
    "unlogj",
    "zc",
    "logarithm of a unitary matrix",
    "F is exactly skew-Hermitian, and exp(F) = A. Its eigenvalues are i times angles in (-pi, "
    "pi]. An eigenvalue of A that is -1 to within its errors gets the angle +pi.",
    (*UNITARY, *matrix("f", "out", "n,n", "The logarithm F. It may overwrite a.")),
    f"{SUCCESS}1: no convergence.\n"
    "4: A is further than rtol from a unitary matrix, or it is real and its determinant is -1.\n"
    "A result that fails is set to NaN.",
    complex_workspace("1"),
    source="reduction/logarithm/arguments.h",
)
DORLOGJ = replace(
    ZUNLOGJ,
    stem="orlogj",
    prefixes="ds",
    title="logarithm of a rotation",
    purpose="F is real and exactly skew-symmetric, and exp(F) = A, for an orthogonal A with the "
    "determinant +1. Its angles of rotation are at most pi.",
    workspace=real_workspace("1"),
    twin_of=ZUNLOGJ,
)
ZUNLOGDJ = replace(
    ZUNLOGJ,
    stem="unlogdj",
    title="derivative of the logarithm of a unitary matrix",
    purpose="The derivative of the result F of unlogj with respect to A, or its adjoint. The part "
    "of a change that leads away from the unitary matrices is ignored. The derivative is finite at "
    "repeated eigenvalues. It is infinite between two eigenvalues on either side of -1.",
    arguments=(
        TRANS,
        *UNITARY,
        *matrix(
            "da",
            "in,out",
            "n,n",
            "If trans is 'N', it supplies the change of A. If trans is 'C', it receives the "
            "gradient with respect to A.",
        ),
        *matrix(
            "df",
            "out,in",
            "n,n",
            "If trans is 'N', it receives the change of F. If trans is 'C', it supplies the "
            "gradient with respect to F.",
        ),
    ),
    info=f"{SUCCESS}1: no convergence.\n3: an entry of the result overflows.\n"
    "4: as in unlogj, or A has the eigenvalue -1 more than once (a real A, more than twice).\n"
    "A result that fails is set to NaN.",
)
DORLOGDJ = replace(
    ZUNLOGDJ,
    stem="orlogdj",
    prefixes="ds",
    title="derivative of the logarithm of a rotation",
    purpose="The derivative of the result F of orlogj with respect to A, or its adjoint.",
    workspace=real_workspace("1"),
    twin_of=ZUNLOGDJ,
)

# ---- Skew-symmetric ----

DSKEVJ = Routine(
    "skevj",
    "ds",
    "canonical form of a real skew-symmetric matrix",
    "A = Q [[0, S], [-S, 0]] Q^T with an orthogonal Q and a diagonal S >= 0 of the order n/2. For "
    "an odd n, the last column of Q is a null vector of A. The eigenvalues of A are +-i s. Their "
    "error is a few rounding errors of the norm of A, whatever accuracy is requested.",
    (
        JOBZ,
        replace(UPLO, meaning="'U' or 'L': the triangle of A that is read, without the diagonal."),
        ORDER,
        *given_matrix("a", "n,n", "The matrix A."),
        Argument("s", "out", Type.REALS, "n/2", "The diagonal of S, descending.", "stride_s"),
        *matrix("q", "out", "n,n", "The matrix Q."),
    ),
    f"{SUCCESS}1: no convergence. The outputs are the last approximation.\n"
    "3: an entry of s overflows, and is set to infinity.",
    real_workspace("1"),
    source="reduction/skew/arguments.h",
)

JOINT = ZHEJDJ, DSYJDJ, ZNMEVJ, ZUNLOGJ, DORLOGJ, ZUNLOGDJ, DORLOGDJ, DSKEVJ
