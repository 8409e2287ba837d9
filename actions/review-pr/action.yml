name: Epicline review-pr
description: Has independent models review a pull request, checks their findings against the code, and posts them with a walkthrough.

inputs:
  pull-request:
    description: The pull request's number. By default, that of the event.
  fail-on:
    description: 'The lowest severity that blocks: critical, high, medium or low. By default, `gates.fail-on` of the config.'
  spec:
    description: The path of a file, at the head, whose acceptance criteria the change must meet. By default, those of the Story, or of the pull request's description.
  write-spec:
    description: Add the findings to the `spec`, a story file, and the deferred ones to `deferred-work.md` beside it. Set the story's status, in the sprint file too. The files change in the workspace, and nothing is committed.
    default: 'false'
  findings-path:
    description: A path in the workspace, such as `review-findings.json`, to which the findings are written as well.
  proof-file:
    description: The output of that name of `audit-gate`. The review then judges each changed behaviour, and ties criteria to tests.
  audited:
    description: The model audits that a gate has just finished on this commit, such as `security, architecture`. Their specialists are left out.
  full:
    description: Read the whole change again, also what an earlier review has read.
    default: 'false'
  focus:
    description: An area to dig into, such as `error handling` or `src/billing`. The whole change is then read again.
  request:
    description: The `source` of an errand that `intake` gave. The words after that command are the `focus`.
  fix:
    description: In place of a review, have the agent do what `/sprint-fix` asked for, mend the findings that were triaged as `fix`, and push the commit. Not for forks.
    default: 'false'
  checks-env:
    description: With `fix`, NAME=value lines for the checks. Code that an agent wrote can read them.
  token:
    description: The GitHub token.
    default: ${{ github.token }}
  app-token:
    description: A token with `contents` and `pull-requests` write, used only to resolve threads where `token` may not.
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
  verdict:
    description: One of pass, fail and not-run. An incomplete review fails.
  findings-file:
    description: The path of a JSON list of the findings.
  fixed-head:
    description: With `fix`, the commit that was pushed.
  hand-off:
    description: 'After `phase: work`, the folder to upload.'
  hand-off-digest:
    description: 'After `phase: work`, the digest that the publisher checks the hand-off against.'

runs:
  using: node24
  main: index.js
