"""Each C, C++ and Fortran block is a program that works against an installation of this build.

CTest runs this file, and gives it the build's tools and directories in the environment.
"""

import os
import shlex
import subprocess

import pytest
from snippets import PAGES, snippets_of

LANGUAGES = {  # the variable with the compiler and its flags, and the name of the source
    "c": ("COMPILE_C", "snippet.c"),
    "cpp": ("COMPILE_CXX", "snippet.cpp"),
    "fortran": ("COMPILE_FORTRAN", "snippet.f90"),
}


def words(variable):
    return shlex.split(os.environ[variable])


def run(command, directory):
    result = subprocess.run(command, cwd=directory, capture_output=True, text=True, timeout=300)
    if result.returncode != 0:
        report = f"{shlex.join(command)}: status {result.returncode}"
        pytest.fail(f"{report}\n{result.stdout}{result.stderr}", pytrace=False)
    return result.stdout


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    directory = tmp_path_factory.mktemp("prefix")
    run(
        [os.environ["CMAKE"], "--install", os.environ["BUILD"], "--prefix", str(directory)],
        directory,
    )
    return directory


@pytest.mark.parametrize(
    "snippet", [snippet for page in PAGES for snippet in snippets_of(page, *LANGUAGES)], ids=str
)
def test_program(snippet, prefix, tmp_path):
    variable, source = LANGUAGES[snippet.language]
    if not words(variable):
        pytest.skip(f"the build found no compiler for {snippet.language}")

    # The blank lines make a compiler's line numbers those of the page.
    (tmp_path / source).write_text("\n" * snippet.line + snippet.code, encoding="utf-8")
    include, lib = prefix / os.environ["INCLUDEDIR"], prefix / os.environ["LIBDIR"]
    paths = [f"-I{include}", f"-L{lib}", f"-Wl,-rpath,{lib}"]
    module = [f"-I{include}/jacpack", "-ljacpack_fortran"] if snippet.language == "fortran" else []
    libraries = [*module, "-ldiag", "-ljacpack", *words("LIBRARIES"), "-lm"]
    run([*words(variable), source, "-o", "snippet", *paths, *libraries], tmp_path)
    snippet.check_output(run(["./snippet"], tmp_path))
