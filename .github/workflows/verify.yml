# Part of sdlc.yml: one attempt at a gate, and for gates 1 and 3 the review after it. The jobs that run the
# change have no model key, and the job that has the key runs none of the change.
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
    outputs:
      upload-failed:
        description: Whether an artifact could not be uploaded.
        value: ${{ jobs.checks.outputs.upload-failed == 'true' || jobs.review.outputs.upload-failed == 'true' }}
    secrets:
      agent-key:
        description: The agent's key.
      checks-env:
        description: NAME=value lines for the checks. Code that an agent wrote can read them.

jobs:
  # The checks and the proof. A tree that has passed the checks at an earlier gate usually needs no job for them.
  checks:
    if: ${{ !fromJSON(inputs.attempt).known || fromJSON(inputs.attempt).known.needsCheckout }}
    runs-on: ${{ inputs.runner }}
    timeout-minutes: 130
    cache-mode: none
    permissions:
      contents: read
      issues: read
      pull-requests: read
    outputs:
      artifact: ${{ steps.upload.outputs.artifact-id }}
      digest: ${{ steps.gate.outputs.hand-off-digest }}
      due: ${{ steps.gate.outputs.due }}
      upload-failed: ${{ steps.upload.outcome == 'failure' }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      - if: hashFiles('.github/actions/epicline-setup/action.yml') != ''
        uses: ./.github/actions/epicline-setup
      - id: gate
        uses: $/actions/audit-gate
        with:
          phase: work
          attempt: ${{ inputs.attempt }}
          review-follows: ${{ fromJSON(inputs.attempt).gate == 1 }}
          checks-env: ${{ secrets.checks-env }}
      - id: upload
        if: ${{ !cancelled() && steps.gate.outputs.hand-off-digest }}
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: ${{ steps.gate.outputs.artifact-name }}
          path: ${{ steps.gate.outputs.hand-off }}
          retention-days: 7

  # The model audits, and then the review.
  # These conditions only save jobs. The publisher works out for itself what was due, and fails a gate that lacks it.
  review:
    needs: checks
    if: >-
      !cancelled() && (needs.checks.result == 'success' || needs.checks.result == 'skipped') &&
      (fromJSON(inputs.attempt).step == 'verify' || fromJSON(inputs.attempt).known.needsModel ||
      contains(needs.checks.outputs.due, 'audits'))
    runs-on: ${{ inputs.runner }}
    timeout-minutes: 160
    cache-mode: none
    permissions:
      contents: read
      issues: read
      pull-requests: read
    outputs:
      artifact: ${{ steps.upload.outputs.artifact-id }}
      digest: ${{ steps.gate.outputs.hand-off-digest }}
      upload-failed: ${{ steps.probe.outcome == 'failure' || steps.upload.outcome == 'failure' || steps.upload-review.outcome == 'failure' }}
      review-artifact: ${{ steps.upload-review.outputs.artifact-id }}
      review-digest: ${{ steps.review.outputs.hand-off-digest }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      # With a full storage quota every upload fails. That must show before a model is paid.
      - id: probe
        name: Try an upload
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: epicline-probe-${{ github.run_attempt }}
          path: .git/HEAD
          include-hidden-files: true
          retention-days: 1
      # If this fails, the review finds no agent, and its halt reaches the ticket without a retry.
      - uses: $/actions/setup-agent
        continue-on-error: true
        with:
          version: ${{ inputs.agent-version }}
      - if: hashFiles('.github/actions/epicline-setup/action.yml') != ''
        uses: ./.github/actions/epicline-setup
      - if: needs.checks.outputs.artifact
        uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          artifact-ids: ${{ needs.checks.outputs.artifact }}
          path: ${{ runner.temp }}/epicline-gate/work
          merge-multiple: true
      - id: gate
        uses: $/actions/audit-gate
        with:
          phase: audits
          attempt: ${{ inputs.attempt }}
          review-follows: ${{ fromJSON(inputs.attempt).gate == 1 }}
          checks-result: ${{ needs.checks.result }}
          checks-digest: ${{ needs.checks.outputs.artifact && needs.checks.outputs.digest }}
          agent-key: ${{ secrets.agent-key }}
      - id: upload
        if: ${{ !cancelled() && steps.gate.outputs.hand-off-digest }}
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: ${{ steps.gate.outputs.artifact-name }}
          path: ${{ steps.gate.outputs.hand-off }}
          retention-days: 7
      - id: review
        if: steps.gate.outputs.verdict == 'pass' && fromJSON(inputs.attempt).step == 'verify'
        uses: $/actions/review-pr
        with:
          phase: work
          attempt: ${{ inputs.attempt }}
          audited: ${{ steps.gate.outputs.audited }}
          proof-file: ${{ steps.gate.outputs.proof-file }}
          agent-key: ${{ secrets.agent-key }}
      - id: upload-review
        if: ${{ !cancelled() && steps.review.outputs.hand-off-digest }}
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: epicline-hand-off-${{ github.run_attempt }}
          path: ${{ runner.temp }}/epicline-hand-off
          retention-days: 7
      - name: Keep the transcripts
        if: always()
        continue-on-error: true
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: epicline-transcripts-verify-${{ github.run_attempt }}
          path: ${{ runner.temp }}/epicline-transcripts
          if-no-files-found: ignore
          retention-days: 7

  # The publisher, which posts the gate's verdict and the review's.
  gate:
    needs: [checks, review]
    # A job that failed only to upload says nothing about the change.
    if: ${{ !cancelled() && needs.checks.outputs.upload-failed != 'true' && needs.review.outputs.upload-failed != 'true' }}
    runs-on: ${{ inputs.publish-runner }}
    timeout-minutes: 30
    permissions:
      # Resolving a review's thread takes this.
      contents: write
      issues: write
      pull-requests: write
      statuses: write
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      - if: needs.checks.outputs.artifact
        uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          artifact-ids: ${{ needs.checks.outputs.artifact }}
          path: ${{ runner.temp }}/epicline-gate/work
          merge-multiple: true
      - if: needs.review.outputs.artifact
        uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          artifact-ids: ${{ needs.review.outputs.artifact }}
          path: ${{ runner.temp }}/epicline-gate/audits
          merge-multiple: true
      - uses: $/actions/audit-gate
        with:
          phase: publish
          attempt: ${{ inputs.attempt }}
          review-follows: ${{ fromJSON(inputs.attempt).gate == 1 }}
          checks-result: ${{ needs.checks.result }}
          checks-digest: ${{ needs.checks.outputs.artifact && needs.checks.outputs.digest }}
          audits-result: ${{ needs.review.result }}
          audits-digest: ${{ needs.review.outputs.artifact && needs.review.outputs.digest }}
      - if: needs.review.outputs.review-artifact
        uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          artifact-ids: ${{ needs.review.outputs.review-artifact }}
          path: ${{ runner.temp }}/epicline-hand-off
          merge-multiple: true
      - if: needs.review.outputs.review-artifact
        uses: $/actions/review-pr
        with:
          phase: publish
          attempt: ${{ inputs.attempt }}
          hand-off-digest: ${{ needs.review.outputs.review-digest }}
