# Runs your checks, the rules and the proof on every pull request. It needs no model key.
# Require the status `epicline/gates` in your branch rule.
name: Gates

on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review]
  merge_group:

jobs:
  gates:
    if: ${{ !github.event.pull_request.draft }}
    # A push cancels the gate of the commit before it. It is set on the job, so that a draft's late run cancels nothing.
    concurrency:
      group: gates-${{ github.ref }}
      cancel-in-progress: true
    uses: OWNER/REPO/.github/workflows/gates.yml@REF
    permissions:
      actions: read
      contents: read
      pull-requests: read
      statuses: write
