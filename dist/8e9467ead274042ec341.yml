# A run for a fork cannot post a status, so this posts `epicline/gates` after it.
# It is a file of its own because a workflow may not listen to itself.
name: Epicline for forks

on:
  workflow_run:
    workflows: [Epicline]
    types: [completed]

jobs:
  gates:
    uses: OWNER/REPO/.github/workflows/gates.yml@REF
    permissions:
      actions: read
      contents: read
      pull-requests: read
      statuses: write
