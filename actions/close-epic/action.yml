name: Epicline close-epic
description: Checks a built Epic, updates the docs, writes its retro, bumps the version and opens the release pull request. After the merge, releases it.

inputs:
  epic:
    description: The Epic's issue number. By default, the issue of the event.
  bump:
    description: One of major, minor, patch, prerelease, none and auto. `none` leaves releasing to your own tool. By default, `close.bump` of the config, which derives it from the Stories and their breaking changes.
  token:
    description: The GitHub token.
    default: ${{ github.token }}
  agent-key:
    description: The agent's key. It is given to the agent under the name that its CLI expects.
  checks-env:
    description: NAME=value lines for the checks. Code that an agent wrote can read them.
  phase:
    description: '`all` runs every closing step in this one. `work` and `publish` need an `attempt`.'
    default: all
  hand-off:
    description: The hand-off's folder. By default it is `epicline-hand-off` in the runner's temporary folder.
  hand-off-digest:
    description: "For `phase: publish`, the work step's output of this name."
  attempt:
    description: The attempt that `advance` dispatched. It replaces the inputs that say what to work on.
  dry-run:
    description: Write nothing to GitHub, and say what would be done.
    default: 'false'

outputs:
  pull-request:
    description: The release pull request's number.
  version:
    description: The new version. Empty with the bump `none`.
  release-url:
    description: The release's address, once it is published.
  hand-off:
    description: 'After `phase: work`, the folder to upload.'
  hand-off-digest:
    description: 'After `phase: work`, the digest that the publisher checks the hand-off against.'

runs:
  using: node24
  main: index.js
