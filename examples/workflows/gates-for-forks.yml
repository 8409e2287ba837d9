# Goes with gates.yml. A run for a fork cannot post a status, so this posts it afterwards.
name: Gates for forks

on:
  workflow_run:
    workflows: [Gates]
    types: [completed]

jobs:
  gates:
    uses: OWNER/REPO/.github/workflows/gates.yml@REF
    permissions:
      actions: read
      contents: read
      pull-requests: read
      statuses: write
