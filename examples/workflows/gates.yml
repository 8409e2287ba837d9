# Runs your checks, the rules and the proof on every pull request. It needs no model key.
# Require the status `epicline/gates` in your branch rule.
name: Gates

on: [pull_request, merge_group]

jobs:
  gates:
    uses: OWNER/REPO/.github/workflows/gates.yml@REF
    permissions:
      actions: read
      contents: read
      pull-requests: read
      statuses: write
