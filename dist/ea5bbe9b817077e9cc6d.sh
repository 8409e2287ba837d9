#!/usr/bin/env bash
# Stands before `node` on the PATH, because a script such as `NODE_OPTIONS=... jest` would drop the hooks.
here=${0%/*}
options=$(<"$here/../node-options")
[[ $NODE_OPTIONS == *"$options"* ]] || export NODE_OPTIONS="$NODE_OPTIONS $options"

# Once there are two reporters, Node wants a destination for each.
if [[ "$*" == *--test-reporter* && "$*" != *--test-reporter-destination* ]]; then
  set -- --test-reporter-destination=stdout "$@"
fi

# A bare `node --test` would start a process for every test file, however few are wanted.
if [[ " $* " == *" --test "* && ! " $*" =~ \ [^-] ]]; then
  while IFS= read -r file; do
    if [[ $file == "$PWD"/* ]]; then set -- "$@" "${file#"$PWD"/}"; fi
  done <"$here/../node-files"
fi
exec "$(PATH=${PATH//"$here:"/} command -v node || echo missing-node)" "$@"
