name: Epicline plan
description: Plans an Epic as a PRD, a Tech Spec, and Features, Stories and Tasks.

inputs:
  epic:
    description: The Epic's issue number. By default, the issue of the event.
  from:
    description: The path of a plan file. With it, no agent is needed.
  destination:
    description: Where the tickets go. This version supports only `github`.
    default: github
  token:
    description: The GitHub token.
    default: ${{ github.token }}
  agent-key:
    description: The agent's key. It is given to the agent under the name that its CLI expects.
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
  prd:
    description: The PRD's issue number.
  tech-spec:
    description: The Tech Spec's issue number.
  waves:
    description: A JSON list of waves, each a list of Stories' issue numbers.
  hand-off:
    description: 'After `phase: work`, the folder to upload.'
  hand-off-digest:
    description: 'After `phase: work`, the digest that the publisher checks the hand-off against.'

runs:
  using: node24
  main: index.js
