#!/usr/bin/env bash
# Stands before `cargo` on the PATH, so that `cargo test` names each test and goes on after a failure.
PATH=${PATH//"${0%/*}:"/}
[[ " $* " == *" test "* ]] || exec cargo "$@"

arguments=()
for argument in "$@"; do
  case $argument in
    -q | --quiet | --no-fail-fast) ;;
    test) arguments+=(test ${added_flag---no-fail-fast}) && added_flag= ;;
    *) arguments+=("$argument") ;;
  esac
done
CARGO_TERM_COLOR=never CARGO_TERM_QUIET=false exec cargo "${arguments[@]}"
