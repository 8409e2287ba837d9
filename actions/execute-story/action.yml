name: Epicline execute-story
description: Builds a Story with a commit per Task, and opens its pull request.

inputs:
  story:
    description: >-
      The Story's issue number; or, with no issues involved, the path of a BMAD story file, `next`, or a quoted
      selection such as '1.1,1.3-1.5'. By default, the issue of the event, else the next ready story in
      `sprint-status.yaml`.
  token:
    description: The GitHub token.
    default: ${{ github.token }}
  agent-key:
    description: The agent's key. It is given to the agent under the name that its CLI expects.
  checks-env:
    description: NAME=value lines for the checks. Code that an agent wrote can read them.
  phase:
    description: '`all` runs both halves in this step. `work` and `publish` run one each, for separate jobs.'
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
  status:
    description: One of review, needs-approval, unfinished, halted, done and dropped.
  branch:
    description: The Story's branch.
  pull-request:
    description: The pull request's number, once every Task is built.
  hand-off:
    description: 'After `phase: work`, the folder to upload. After a refused commit in `phase: all`, the folder that keeps it.'
  hand-off-digest:
    description: 'After `phase: work`, the digest that the publisher checks the hand-off against.'

runs:
  using: node24
  main: index.js
