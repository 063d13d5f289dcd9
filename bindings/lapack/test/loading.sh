#!/usr/bin/env bash
# loading.sh DROP_IN LIBJACPACK LAPACK...: the ways in which a program gets libjacpack_lapack and its LAPACK.
set -euo pipefail
drop_in=$1 library=$2 lapack=("${@:3}")
here=$(cd "$(dirname "$0")" && pwd)
directory=$(mktemp -d)
trap 'rm -rf "$directory"' EXIT
cd "$directory"
unset JACPACK_LAPACK JACPACK_LAPACK_LIMIT JACPACK_ACCURACY
export JACPACK_VERBOSE=1 OPENBLAS_NUM_THREADS=1

compile() { "${CC:-cc}" -fPIC -pthread -Wl,-rpath,"$(dirname "$drop_in"):$(dirname "${lapack[0]}")" -o "$@"; }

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
compile bare.so -shared user.o
compile eager.so -shared "$here/user.c" -DEAGER "${lapack[@]}"

# compile_pair NAME [FLAG...]: an impostor libNAME.so, and a module NAME.so that needs it.
compile_pair() {
    compile "lib$1.so" -shared "$here/impostor.c" -DNAME="\"$1\"" "${@:2}"
    compile "$1.so" -shared "$here/user.c" "${@:2}" "$PWD/lib$1.so"
}
compile_pair one
compile_pair two
compile_pair wide -DINTEGER=int64_t
compile_pair scipy -DDSYEV=scipy_dsyev_
compile_pair numpy -DDSYEV=scipy_dsyev_64_ -DINTEGER=int64_t
compile wide_alone "$here/user.c" -DINTEGER=int64_t "$drop_in"
compile tracer.so -shared "$here/impostor.c" -DSCOPE=RTLD_NEXT -ldl
compile mirror.so -shared "$here/impostor.c" -DSCOPE=RTLD_DEFAULT -ldl
cp "$drop_in" twin.so

preload=LD_PRELOAD=$drop_in
both='jacpack: dsyev answered 2, forwarded 1, queries 0'
expect "preloaded" 0 "$both" "$preload" ./plain 3 300 8
expect "linked first" 0 "$both" ./linked 3 300 8
expect "LAPACK dropped by the linker" 0 "$both" JACPACK_LAPACK="${lapack[0]}" ./alone 3 300 8
expect "LAPACK loaded privately" 0 "$both" "$preload" JACPACK_LAPACK=/none \
    ./interpreter ./module.so 3 300 8
expect "the BLAS kernel" 0 "$both" "$preload" JACPACK_KERNEL=blas ./interpreter ./module.so 3 300 8
expect "a program without LAPACK" 0 "" "$preload" LD_BIND_NOW=1 true
expect "silence" 0 "" JACPACK_VERBOSE=0 ./linked 3 300
expect "a chosen limit" 0 "$both" JACPACK_LAPACK_LIMIT=4 ./linked 3 4 5
expect "a bad limit" 0 "*LIMIT=many is ignored*$both" JACPACK_LAPACK_LIMIT=many ./linked 3 300 8
expect "own XERBLA" 1 "*own XERBLA: DSYEV, argument 3*" JACPACK_LAPACK="${lapack[0]}" ./alone -1
expect "recoveries from XERBLA" 0 "*forwarded 202,*" ./linked recover 300

# expect_calls TITLE CALLS STEP...: the calls that reach impostors, as they do without the drop-in.
expect_calls() {
    expect "$1, without the drop-in" 0 "${2//, /$'\n'}" ./interpreter "${@:3}"
    expect "$1" 0 "${2//, /$'\n'}" "$preload" JACPACK_VERBOSE=0 ./interpreter "${@:3}"
}
expect_calls "each module's own LAPACK" "one 100, two 200, one 300" \
    ./module.so 99 ./one.so 100 ./two.so 200 ./one.so 300
expect_calls "the second is called first" "two 100, one 200" ./one.so ./two.so 100 ./one.so 200
expect_calls "32 bits, then 64" "one 100, wide 3" ./one.so 100 ./wide.so 3
expect_calls "64 bits, then 32" "wide 3, one 100" ./wide.so 3 ./one.so 100
expect_calls "a LAPACK for all to see" "one 100" +./libone.so ./two.so 100
expect_calls "one that came too late" "two 100" ./two.so +./libone.so ./two.so 100
expect_calls "one of other integers that came too late" "wide 3" \
    ./libone.so ./wide.so +./libone.so ./wide.so 3
expect_calls "a global one that is closed" "one 100, one 200" \
    +./libone.so ./bare.so 100 ./libone.so close close ./bare.so 200
expect "a fork beside a busy loader" 0 "" "$preload" JACPACK_VERBOSE=0 ./plain fork
expect_calls "one in the place of another" "one 100, two 200, one 300" \
    ./one.so 100 close ./two.so 200 close ./one.so 300
expect "32 bits are answered beside 64" 0 "*answered 1, forwarded 1*" "$preload" \
    ./interpreter ./wide.so 3 ./module.so 3
expect "64-bit integers" 0 "*answered 0, forwarded 1*wide 3" "$preload:./libwide.so" ./wide_alone 3
for wheel in scipy numpy; do
    expect "$wheel's names" 0 "*answered 2, forwarded 1*$wheel 300" "$preload" \
        ./interpreter "./$wheel.so" 3 300 8
done
expect "a constructor that waits" 0 "*answered 1, forwarded 1*" "$preload" ./interpreter ./eager.so
expect "the same beside a rival" 0 "*answered 1, forwarded 1*0" "$preload" \
    ./interpreter ./one.so ./eager.so

expect "the default accuracy" 0 $'12 digits\nfewer' JACPACK_VERBOSE=0 ./linked seesaw
expect "all digits" 0 $'12 digits\n12 digits' JACPACK_VERBOSE=0 JACPACK_ACCURACY=relative \
    ./linked seesaw

nothing='jacpack: this call of dsyev_ needs LAPACK, but there is no LAPACK to forward it to.*'
expect "nothing to forward" 0 "*answered 2, forwarded 0*" JACPACK_LAPACK=/none ./alone 3 40
expect "nothing to forward to" 1 "$nothing/none*" JACPACK_LAPACK=/none ./alone 300
expect "itself as the spare" 1 "$nothing" JACPACK_LAPACK="$drop_in" ./alone 300
expect "a twin as the spare" 1 "$nothing" JACPACK_LAPACK=./twin.so ./alone 300
expect "loaded twice" 0 "$both" LD_PRELOAD=./twin.so ./linked 3 300 8
expect "a tracer ahead" 0 "*forwarded 1,*" LD_PRELOAD="./tracer.so:$drop_in" \
    ./interpreter ./module.so 300
expect "a LAPACK that calls back" 1 "*hands dsyev_ back*" "$preload:./mirror.so" ./plain 300

processors=$(grep Cpus_allowed_list /proc/self/status)
expect "no pinning" 0 "$processors" "$preload" OMP_PROC_BIND=true grep Cpus_allowed_list /proc/self/status
echo "OpenMP runtimes that the libraries need:"
diff /dev/null <(readelf --dynamic "$drop_in" "$library" | grep -E 'NEEDED.*omp')

echo "Exported names that are not LAPACK's drivers:"
drivers='([zc](heev[drx]?|hpevx?|hegv[dx]?)|[ds](syev[drx]?|spevx?|sygv[dx]?)|[zcds]ge(svd|sdd|evx?))_'
diff <(echo jacpack_lapack_mark) <(nm --dynamic --defined-only "$drop_in" | awk '{ print $3 }' |
    grep -vxE "$drivers|scipy_$drivers(64_)?")
