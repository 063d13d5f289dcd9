#!/usr/bin/env bash
# suite.sh PROGRAM INPUT DROP_IN ROUTINE...: runs LAPACK's eigenvalue test program through the
# drop-in, which must answer calls of each routine.
set -euo pipefail
program=$1 input=$2 drop_in=$3
shift 3

# Only the tests of routines that are not ours are left out. The generalized drivers count among the
# "LAPACK routines". Sizes, types, thresholds and error exits stay as LAPACK has them.
prepare_input() {
    case $input in
    *ed.in) sed '/^.EV  *Data/,/^.EV [0-9]/!d' "$input" ;;
    *sg.in) cat "$input" ;;
    *) sed '/LAPACK routines/s/^T/F/' "$input" ;;
    esac
}

fail() {
    printf '%s\n\nFAILED: %s\n' "$output" "$1"
    exit 1
}

ulimit -s "$(ulimit -H -s)" # the program keeps its arrays on the stack
output=$(prepare_input | JACPACK_VERBOSE=1 LD_PRELOAD=$drop_in "$program" 2>&1) ||
    fail "exit status $?"
! grep -qiE 'fail|info *=|illegal|invalid|\*\*\*' <<<"$output" || fail "a test did not pass"
grep -q 'passed the threshold' <<<"$output" || fail "no test ran"
grep -q 'End of tests' <<<"$output" || fail "the program stopped early"
for routine in "$@"; do
    grep -q "^jacpack: $routine answered [1-9]" <<<"$output" || fail "no $routine was answered"
done
grep -E 'passed the|^jacpack:' <<<"$output"
