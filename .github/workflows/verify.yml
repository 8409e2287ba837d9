# Part of sdlc.yml: one attempt at a gate, and for gates 1 and 3 the review after it. The job that runs the
# change has no model key, and the job that has the key runs none of the change.
name: Epicline verify

on:
  workflow_call:
    inputs:
      attempt:
        description: The attempt that `advance` dispatched.
        type: string
        required: true
      runner:
        description: The runner label for jobs that run an agent or the repository's code.
        type: string
        default: ubuntu-latest
      publish-runner:
        description: The runner label for jobs that hold a write token.
        type: string
        default: ubuntu-latest
      agent-version:
        description: The agent CLI's version, or `installed` to use the runner's own. By default, the pinned one.
        type: string
        default: ''
    secrets:
      agent-key:
        description: The agent's key.
      checks-env:
        description: NAME=value lines for the checks. Code that an agent wrote can read them.

jobs:
  checks:
    runs-on: ${{ inputs.runner }}
    timeout-minutes: 130
    cache-mode: none
    permissions:
      contents: read
      issues: read
      pull-requests: read
    steps:
      - uses: actions/checkout@v7
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      - if: hashFiles('.github/actions/epicline-setup/action.yml') != ''
        uses: ./.github/actions/epicline-setup
      - uses: $/actions/audit-gate
        with:
          phase: work
          attempt: ${{ inputs.attempt }}
          checks-env: ${{ secrets.checks-env }}

  gate:
    needs: checks
    if: ${{ !cancelled() }}
    runs-on: ${{ inputs.publish-runner }}
    timeout-minutes: 20
    permissions:
      contents: read
      issues: write
      pull-requests: read
      statuses: write
    steps:
      - uses: actions/checkout@v7
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      - uses: $/actions/audit-gate
        with:
          phase: publish
          attempt: ${{ inputs.attempt }}
          checks-result: ${{ needs.checks.result }}

  review:
    needs: gate
    if: fromJSON(inputs.attempt).step == 'verify'
    runs-on: ${{ inputs.runner }}
    timeout-minutes: 100
    cache-mode: none
    permissions:
      contents: read
      issues: read
      pull-requests: read
    outputs:
      artifact: ${{ steps.upload.outputs.artifact-id }}
      digest: ${{ steps.review.outputs.hand-off-digest }}
    steps:
      - uses: actions/checkout@v7
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      # If this fails, the work below finds no agent, and its halt reaches the ticket without a retry.
      - uses: $/actions/setup-agent
        continue-on-error: true
        with:
          version: ${{ inputs.agent-version }}
      - if: hashFiles('.github/actions/epicline-setup/action.yml') != ''
        uses: ./.github/actions/epicline-setup
      - id: review
        uses: $/actions/review-pr
        with:
          phase: work
          attempt: ${{ inputs.attempt }}
          agent-key: ${{ secrets.agent-key }}
      - id: upload
        if: ${{ !cancelled() && steps.review.outputs.hand-off-digest }}
        uses: actions/upload-artifact@v7
        with:
          name: epicline-hand-off-${{ github.run_attempt }}
          path: ${{ runner.temp }}/epicline-hand-off
          retention-days: 7

  publish-review:
    needs: review
    if: ${{ !cancelled() && needs.review.outputs.artifact }}
    runs-on: ${{ inputs.publish-runner }}
    timeout-minutes: 20
    permissions:
      contents: read
      issues: write
      pull-requests: write
      statuses: write
    steps:
      - uses: actions/checkout@v7
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      - uses: actions/download-artifact@v8
        with:
          artifact-ids: ${{ needs.review.outputs.artifact }}
          path: ${{ runner.temp }}/epicline-hand-off
          merge-multiple: true
      - uses: $/actions/review-pr
        with:
          phase: publish
          attempt: ${{ inputs.attempt }}
          hand-off-digest: ${{ needs.review.outputs.digest }}
