name: Epicline intake
description: Records the event's command on its ticket, or sweeps for missed ones, and names the Epics to advance.

inputs:
  token:
    description: The GitHub token.
    default: ${{ github.token }}
  dry-run:
    description: Write nothing to GitHub, and say what would be done.
    default: 'false'

outputs:
  epics:
    description: A JSON list of the issue numbers of the Epics to advance.

runs:
  using: node24
  main: index.js
