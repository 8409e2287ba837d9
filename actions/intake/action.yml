name: Epicline intake
description: Records the event's command on its ticket, or sweeps for missed ones, and names the Epics to advance.

inputs:
  scope:
    description: '`review` is for a repository with the review alone: no Epic is looked up, and no agent is sent to mend a finding.'
    default: all
  token:
    description: The GitHub token.
    default: ${{ github.token }}
  dry-run:
    description: Write nothing to GitHub, and say what would be done.
    default: 'false'

outputs:
  epics:
    description: A JSON list of the issue numbers of the Epics to advance.
  errands:
    description: A JSON list of the jobs that commands ask for, each with `job` (`review`, `fix` or `investigate`) and `ticket`. A review has `full`. An investigation has `source`, and `overdue` if its run may have died.
  quoted-errands:
    description: "`errands` as one JSON string without brackets, or empty if there are none. As a job's output, it survives a secret of several lines. Read it with `fromJSON` twice."

runs:
  using: node24
  main: index.js
