name: Epicline audit-gate
description: Runs the repository's checks, Epicline's rules and the model audits on a change, and posts a commit status.

inputs:
  gate:
    description: The gate, from 1 to 4.
    default: '3'
  base:
    description: The ref that the change goes into. By default, that of the event.
  head:
    description: The ref of the change. By default, that of the event.
  pull-request:
    description: The number of an open pull request of this repository, in place of `base` and `head`. One from a fork is refused.
  fail-on:
    description: 'The lowest severity that blocks: critical, high, medium or low. By default, `gates.fail-on` of the config.'
  token:
    description: The GitHub token.
    default: ${{ github.token }}
  checks-env:
    description: NAME=value lines for the checks. Code that an agent wrote can read them.
  agent-key:
    description: The agent's key, for the model audits. Without an agent that can be used, they show as not run.
  phase:
    description: "`all` runs the whole gate in this step. For separate jobs: `work` runs the checks, the team's commands and the proof, `audits` the model audits, and `publish` the rules, and gives the verdict. `red-green` runs the proof alone, which no workflow needs."
    default: all
  checks-result:
    description: 'For the phases `audits` and `publish`, the `result` of the job that ran the work phase. Anything but `success` fails the gate.'
  checks-digest:
    description: "That job's `hand-off-digest`, if it has one. The hand-off only explains and adds findings. Without it, a strict proof fails the gate."
  red-green-result:
    description: 'For `phase: publish`, the `result` of the job that ran the red-green phase.'
  red-green-digest:
    description: "For `phase: publish`, that job's `hand-off-digest`."
  audits-result:
    description: 'For `phase: publish`, the `result` of the job that ran the audits phase. Left empty, the model audits show as not run.'
  audits-digest:
    description: "For `phase: publish`, that job's `hand-off-digest`. Without it, a model audit that was due fails the gate."
  review-follows:
    description: Set it in every phase if `review-pr` follows and is given `proof-file`. A changed behaviour is then judged by the review, and does not fail the gate.
    default: 'false'
  hand-off:
    description: The folder that holds each phase's hand-off, in a folder of the phase's name. By default, `epicline-gate` in the runner's temporary folder.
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
  audited:
    description: 'From `phase: audits`: those that finished, such as `clean-code, security`, for the input of that name of `review-pr`.'
  due:
    description: 'From `phase: work`: `audits`, if that phase has something to do.'
  proof-file:
    description: 'With `review-follows`: the path of what the proof found, for the input of that name of `review-pr`.'
  hand-off:
    description: The folder to upload for the publisher. Absent if the job's result says it all.
  hand-off-digest:
    description: The digest of that hand-off.
  artifact-name:
    description: A name for its artifact that no other gate of the run has.

runs:
  using: node24
  main: index.js
