#!/usr/bin/env bash
# loading.sh DROP_IN LAPACK...: the ways in which a program gets libjacpack_lapack and its LAPACK.
set -euo pipefail
drop_in=$1 lapack=("${@:2}")
here=$(cd "$(dirname "$0")" && pwd)
directory=$(mktemp -d)
trap 'rm -rf "$directory"' EXIT
cd "$directory"
unset JACPACK_LAPACK JACPACK_LAPACK_LIMIT
export JACPACK_VERBOSE=1 OPENBLAS_NUM_THREADS=1

compile() { "${CC:-cc}" -fPIC -Wl,-rpath,"$(dirname "$drop_in"):$(dirname "${lapack[0]}")" -o "$@"; }

# expect TITLE STATUS PATTERN [VARIABLE=VALUE...] COMMAND...: the pattern must match all the output.
expect() {
    local status=0 output
    output=$(env "${@:4}" 2>&1) || status=$?
    # shellcheck disable=SC2053 # it is a pattern
    if ((status != $2)) || [[ $output != $3 ]]; then
        printf '%s: expected status %s and\n%s\nbut got status %s and\n%s\n' \
            "$1" "$2" "$3" "$status" "$output"
        exit 1
    fi
    echo "$1: passed"
}

compile user.o -c "$here/user.c"
compile plain user.o "${lapack[@]}"
compile linked user.o -Wl,--no-as-needed "$drop_in" "${lapack[@]}"
compile alone user.o "$drop_in"
compile module.so -shared user.o "${lapack[@]}"
compile interpreter "$here/interpreter.c" -ldl
compile other.so -shared "$here/impostor.c"
compile other_module.so -shared user.o "$PWD/other.so"
compile wide.so -shared "$here/impostor.c" -DWIDE
compile tracer.so -shared "$here/impostor.c" -DSCOPE=RTLD_NEXT -ldl
compile mirror.so -shared "$here/impostor.c" -DSCOPE=RTLD_DEFAULT -ldl
cp "$drop_in" twin.so

preload=LD_PRELOAD=$drop_in
both='jacpack: dsyev answered 2, forwarded 1, queries 0'
impostor='impostor: letters of length 1 and 1'
expect "preloaded" 0 "$both" "$preload" ./plain 3 300 8
expect "linked first" 0 "$both" ./linked 3 300 8
expect "LAPACK dropped by the linker" 0 "$both" JACPACK_LAPACK="${lapack[0]}" ./alone 3 300 8
expect "LAPACK loaded privately" 0 "$both" "$preload" JACPACK_LAPACK=/none \
    ./interpreter ./module.so 3 300 8
expect "the module's LAPACK and no other" 1 "*$impostor*" "$preload" \
    ./interpreter ./other_module.so 300
expect "the BLAS kernel" 0 "$both" "$preload" JACPACK_KERNEL=blas ./interpreter ./module.so 3 300 8
expect "a program without LAPACK" 0 "" "$preload" LD_BIND_NOW=1 true
expect "silence" 0 "" JACPACK_VERBOSE=0 ./linked 3 300
expect "a chosen limit" 0 "$both" JACPACK_LAPACK_LIMIT=4 ./linked 3 4 5
expect "a bad limit" 0 "*LIMIT=many is ignored*$both" JACPACK_LAPACK_LIMIT=many ./linked 3 300 8
expect "own XERBLA" 1 "*own XERBLA: DSYEV, argument 3*" JACPACK_LAPACK="${lapack[0]}" ./alone -1
expect "64-bit integers" 1 "*answered 0, forwarded 1*$impostor*" "$preload:./wide.so" ./alone 3

nothing='jacpack: this call of dsyev_ needs LAPACK, but there is no LAPACK to forward it to.*'
expect "nothing to forward" 0 "*answered 1, forwarded 0*" JACPACK_LAPACK=/none ./alone 3
expect "nothing to forward to" 1 "$nothing/none*" JACPACK_LAPACK=/none ./alone 300
expect "itself as the spare" 1 "$nothing" JACPACK_LAPACK="$drop_in" ./alone 300
expect "a twin as the spare" 1 "$nothing" JACPACK_LAPACK=./twin.so ./alone 300
expect "loaded twice" 0 "$both" LD_PRELOAD=./twin.so ./linked 3 300 8
expect "a tracer ahead" 0 "*forwarded 1,*" LD_PRELOAD="./tracer.so:$drop_in" \
    ./interpreter ./module.so 300
expect "a LAPACK that calls back" 1 "*hands dsyev_ back*" "$preload:./mirror.so" ./plain 300

echo "Exported names that are not LAPACK's drivers:"
drivers='([zc](heev[drx]?|hpevx?|hegv)|[ds](syev[drx]?|spevx?|sygv)|[zcds](gesvd|gesdd|geev))_'
diff <(echo jacpack_lapack_mark) \
    <(nm --dynamic --defined-only "$drop_in" | awk '{ print $3 }' | grep -vxE "$drivers")
