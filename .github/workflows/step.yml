# Part of sdlc.yml: one attempt to plan, execute or close. The agent works with a read-only token, and a
# second job publishes. Any job could replace an artifact by name, so it is fetched by id and checked by digest.
name: Epicline step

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
        value: ${{ jobs.work.outputs.upload-failed == 'true' }}
    secrets:
      agent-key:
        description: The agent's key.
      checks-env:
        description: NAME=value lines for the checks. Code that an agent wrote can read them.
      notion-token:
        description: A Notion integration's secret. Only the plan's publisher gets it.

jobs:
  work:
    runs-on: ${{ inputs.runner }}
    timeout-minutes: 300
    cache-mode: none
    permissions:
      actions: read # The logs of failing runs, for `/sprint-fix`.
      contents: read
      issues: read
      pull-requests: read
    outputs:
      upload-failed: ${{ steps.probe.outcome == 'failure' || steps.upload.outcome == 'failure' }}
      artifact: ${{ steps.upload.outputs.artifact-id }}
      digest: ${{ steps.plan.outputs.hand-off-digest || steps.execute.outputs.hand-off-digest || steps.close.outputs.hand-off-digest }}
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
      # If this fails, the work below finds no agent, and its halt reaches the ticket without a retry.
      - uses: $/actions/setup-agent
        continue-on-error: true
        with:
          version: ${{ inputs.agent-version }}
      - if: hashFiles('.github/actions/epicline-setup/action.yml') != ''
        uses: ./.github/actions/epicline-setup
      - id: plan
        if: fromJSON(inputs.attempt).step == 'plan'
        uses: $/actions/plan
        with:
          phase: work
          attempt: ${{ inputs.attempt }}
          agent-key: ${{ secrets.agent-key }}
      - id: execute
        if: fromJSON(inputs.attempt).step == 'execute'
        uses: $/actions/execute-story
        with:
          phase: work
          attempt: ${{ inputs.attempt }}
          agent-key: ${{ secrets.agent-key }}
          checks-env: ${{ secrets.checks-env }}
      - id: close
        if: fromJSON(inputs.attempt).step == 'close'
        uses: $/actions/close-epic
        with:
          phase: work
          attempt: ${{ inputs.attempt }}
          agent-key: ${{ secrets.agent-key }}
      - id: upload
        if: ${{ !cancelled() && (steps.plan.outputs.hand-off-digest || steps.execute.outputs.hand-off-digest || steps.close.outputs.hand-off-digest) }}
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
          name: epicline-transcripts-work-${{ github.run_attempt }}
          path: ${{ runner.temp }}/epicline-transcripts
          if-no-files-found: ignore
          retention-days: 7

  publish-plan:
    needs: work
    if: ${{ !cancelled() && needs.work.outputs.artifact && fromJSON(inputs.attempt).step == 'plan' }}
    runs-on: ${{ inputs.publish-runner }}
    timeout-minutes: 60
    permissions:
      contents: read
      issues: write
      pull-requests: read
    steps:
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          artifact-ids: ${{ needs.work.outputs.artifact }}
          path: ${{ runner.temp }}/epicline-hand-off
          merge-multiple: true
      - uses: $/actions/plan
        with:
          phase: publish
          notion-token: ${{ secrets.notion-token }}
          attempt: ${{ inputs.attempt }}
          hand-off-digest: ${{ needs.work.outputs.digest }}

  publish-story:
    needs: work
    if: ${{ !cancelled() && needs.work.outputs.artifact && fromJSON(inputs.attempt).step == 'execute' }}
    runs-on: ${{ inputs.publish-runner }}
    timeout-minutes: 20
    permissions:
      contents: write
      issues: write
      pull-requests: write
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          artifact-ids: ${{ needs.work.outputs.artifact }}
          path: ${{ runner.temp }}/epicline-hand-off
          merge-multiple: true
      - uses: $/actions/execute-story
        with:
          phase: publish
          attempt: ${{ inputs.attempt }}
          hand-off-digest: ${{ needs.work.outputs.digest }}

  publish-close:
    needs: work
    if: ${{ !cancelled() && needs.work.outputs.artifact && fromJSON(inputs.attempt).step == 'close' }}
    runs-on: ${{ inputs.publish-runner }}
    timeout-minutes: 20
    permissions:
      contents: write
      issues: write
      pull-requests: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          artifact-ids: ${{ needs.work.outputs.artifact }}
          path: ${{ runner.temp }}/epicline-hand-off
          merge-multiple: true
      - uses: $/actions/close-epic
        with:
          phase: publish
          attempt: ${{ inputs.attempt }}
          hand-off-digest: ${{ needs.work.outputs.digest }}
