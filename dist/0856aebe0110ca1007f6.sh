#!/usr/bin/env bash
# Stands before `node` on the PATH, because a script such as `NODE_OPTIONS=... jest` would drop the hooks.
here=${0%/*}
options=$(<"$here/../node-options")
[[ $NODE_OPTIONS == *"$options"* ]] || export NODE_OPTIONS="$NODE_OPTIONS $options"

# Once there are two reporters, Node wants a destination for each.
if [[ "$*" == *--test-reporter* && "$*" != *--test-reporter-destination* ]]; then
  set -- --test-reporter-destination=stdout "$@"
fi
exec "$(PATH=${PATH//"$here:"/} command -v node || echo missing-node)" "$@"
