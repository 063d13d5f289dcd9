#!/usr/bin/env bash
# check_symbols.sh SHARED_LIBRARY ARCHIVE PRECISION...: the shared library exports the names of
# public_names.txt and no others, and the archive adds only names in JACPACK's own namespace.
# The header declares each of them in plain text.
set -euo pipefail
shared=$1 archive=$2
shift 2

public_names() {
    for precision in "$@"; do
        case $precision in
        z) prefixes='s/[?%]/z/; s/&/d/' ;;
        c) prefixes='s/[?%]/c/; s/&/s/' ;;
        *) prefixes="s/?/$precision/; /[%&]/d" ;;
        esac
        sed -e '/^#/d' -e "$prefixes" "$(dirname "$0")/public_names.txt"
    done | sort -u
}

defined_names() {
    nm --extern-only --defined-only "$@" | awk 'NF == 3 { print $3 }' | sort -u
}

declared_names() {
    sed -nE 's/^(void |jacpack_int |const char \*)([a-z0-9_]+)\(.*/\2/p' \
        "$(dirname "$0")/../../include/jacpack.h" | sort
}

echo "Names lost (<) from the shared library, or not listed (>):"
diff <(public_names "$@") <(defined_names --dynamic "$shared")

echo "Names lost (<) from the archive, or liable to clash with a user's (>):"
diff <(public_names "$@") <(defined_names "$archive" | grep -v '^jacpack_private_')

echo "Names that the text of the header does not declare (<), or that are not listed (>):"
diff <(public_names z c x) <(declared_names)

echo "The soname, which changes only if a name or a layout is given up:"
readelf --dynamic "$shared" | grep -F 'soname: [libjacpack.so.1]'
