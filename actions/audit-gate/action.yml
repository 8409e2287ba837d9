name: Epicline audit-gate
description: Runs the repository's checks and Epicline's rules on a change, and posts a commit status.

inputs:
  gate:
    description: The gate, from 1 to 4.
    default: '3'
  base:
    description: The ref that the change goes into. By default, that of the event.
  head:
    description: The ref of the change. By default, that of the event.
  fail-on:
    description: 'The lowest severity that blocks: critical, high, medium or low. By default, `gates.fail-on` of the config.'
  token:
    description: The GitHub token.
    default: ${{ github.token }}
  checks-env:
    description: NAME=value lines for the checks. Code that an agent wrote can read them.
  phase:
    description: '`all` runs both halves in this step. `work` and `publish` run one each, for separate jobs.'
    default: all
  checks-result:
    description: 'For `phase: publish`, the `result` of the job that ran the work phase. Anything but `success` fails the gate.'
  attempt:
    description: The attempt that `advance` dispatched. It replaces the inputs that say what to work on.
  dry-run:
    description: Write nothing to GitHub, and say what would be done.
    default: 'false'

outputs:
  verdict:
    description: Either pass or fail.
  findings-file:
    description: The path of a JSON list of the findings.
  sarif-file:
    description: The path of the findings as SARIF.

runs:
  using: node24
  main: index.js
