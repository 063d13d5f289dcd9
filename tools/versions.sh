# shellcheck shell=bash
# The platforms of ./dev platforms that are other versions of Python and of its libraries. Python and
# PyTorch come from conda-forge, since PyPI's PyTorch brings gigabytes of CUDA. The rest comes from PyPI.

# least KEY: the lower bound in that line of pyproject.toml.
least() { sed -nE "s/^$1 = .*>=([0-9.]+).*/\1/p" pyproject.toml; }

# All environments link this one library, which is built for a short compilation.
build_library_for_python() {
    command -v micromamba >/dev/null || die "other versions of Python come from conda-forge, by micromamba"
    configure develop platforms/versions -DBUILD_TESTING=OFF -DJACPACK_BLAS=OFF -DJACPACK_FORTRAN=OFF \
        -DJACPACK_PRECISIONS='z;c' -DJACPACK_AVX512=OFF -DJACPACK_FALLBACK="${fallback:?}" \
        -DCMAKE_C_COMPILER_LAUNCHER=ccache
    build_targets jacpack_static
}

# use_python NAME CONDA_PACKAGE...: a new environment, since an old one would keep its versions.
use_python() {
    local prefix=$PWD/build/platforms/python-$1
    announce "Installing ${*:2}"
    rm -rf "$prefix"
    micromamba create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge "${@:2}" pip
    export PATH=$prefix/bin:$PATH CONDA_PREFIX=$prefix PIP_REQUIRE_VIRTUALENV=false PYTHONNOUSERSITE=1
}

# install_on_library EXTRAS [REQUIREMENT...]
install_on_library() {
    announce "Building the Python package"
    CXXFLAGS=-Og install_python_package "$1" -C cmake.build-type=None \
        -C cmake.define.JACPACK_ARCHIVE="${build:?}/src/libjacpack.a" "${@:2}"
}

# test_with "MODULE..." [PYTEST_ARG...]: the tests of a module would be skipped if it could not be imported.
test_with() {
    local module
    announce "Testing with $(python3 --version)"
    python3 -m pip list 2>/dev/null | grep -E '^(numpy|numba|Cython|jax|jaxlib|torch) '
    for module in $1; do python3 -c "import $module"; done
    python3 -m pytest -q "${@:2}"
}

# PyTorch is the one version that is not exact: conda-forge lacks some first releases of a series.
needs_oldest() { need g++ command -v c++; }
platform_oldest() {
    local numpy
    numpy=numpy==$(least dependencies)
    build_library_for_python
    use_python oldest "python=$(least requires-python)" "$numpy" "pytorch-cpu=$(least torch)"
    install_on_library test,jax,torch,cython "$numpy" "jax==$(least jax)" "numba==$(least numba)" \
        "cython==$(least cython)"
    test_with "numba Cython jacpack.jax jacpack.torch"
}

# PyTorch has an environment of its own, so that it holds back no other version.
needs_newest() { needs_oldest; }
platform_newest() {
    build_library_for_python
    use_python newest python
    install_on_library test,jax,cython
    test_with "numba Cython jacpack.jax"
    use_python newest-torch pytorch-cpu
    install_on_library test,torch
    test_with jacpack.torch bindings/python/tests/test_{torch,derivatives}*.py
}
