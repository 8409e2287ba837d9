name: Epicline investigate
description: Has a read-only agent diagnose a bug or a halted Story, checks its citations, and keeps the case file on the issue. For a log, a failed run or an area of code, the case goes into the job summary.

inputs:
  issue:
    description: The issue's number. By default, the issue of the event.
  log:
    description: In place of an issue, the path of a log file.
  run:
    description: 'In place of an issue, the number or address of a failed workflow run. By default, that of a `workflow_run` event. It needs `actions: read`.'
  path:
    description: In place of an issue, a file or folder of code.
  question:
    description: What the agent should answer first. By default, what was typed after the command that `request` names.
  request:
    description: The `source` of an errand that `intake` gave. Each is answered once. Without it, each workflow run is.
  token:
    description: The GitHub token.
    default: ${{ github.token }}
  agent-key:
    description: The agent's key. It is given to the agent under the name that its CLI expects.
  phase:
    description: '`all` runs both halves in this step. `work` asks the agent and writes a hand-off, and `publish` posts it.'
    default: all
  hand-off:
    description: The hand-off's folder. By default it is `epicline-hand-off` in the runner's temporary folder.
  hand-off-digest:
    description: "For `phase: publish`, the work step's output of this name. If it is empty, the issue is told that the run has died."
  dry-run:
    description: Ask the agent and show the case file in the summary, but write nothing to GitHub.
    default: 'false'

outputs:
  conclusion:
    description: The agent's conclusion. It is a model's text, so pass it to a shell through `env`.
  confidence:
    description: '`low`, `medium` or `high`.'
  hand-off:
    description: 'After `phase: work`, the folder to upload.'
  hand-off-digest:
    description: 'After `phase: work`, the digest that the publisher checks the hand-off against.'

runs:
  using: node24
  main: index.js
