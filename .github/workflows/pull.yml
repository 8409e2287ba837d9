# Part of sdlc.yml: what a command starts outside an Epic's attempts. A fix is mended, pushed, gated and reviewed. A
# review alone runs none of the change, so it is safe for a fork. An investigation only reads.
# One run may hold several errands, and GitHub refuses a second artifact of the same name.
name: Epicline pull request

on:
  workflow_call:
    inputs:
      errand:
        description: One of the errands that `intake` gave, as JSON.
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
  mend:
    if: fromJSON(inputs.errand).job == 'fix'
    runs-on: ${{ inputs.runner }}
    timeout-minutes: 300
    cache-mode: none
    permissions:
      actions: read # The logs of failing runs.
      contents: read
      pull-requests: read
      statuses: read
    outputs:
      artifact: ${{ steps.upload.outputs.artifact-id }}
      digest: ${{ steps.mend.outputs.hand-off-digest }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      # With a full storage quota every upload fails. That must show before a model is paid.
      - name: Try an upload
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: epicline-probe-fix-${{ fromJSON(inputs.errand).ticket }}-${{ github.run_attempt }}
          path: .git/HEAD
          include-hidden-files: true
          retention-days: 1
      # If this fails, the work below finds no agent, and its halt reaches the pull request.
      - uses: $/actions/setup-agent
        continue-on-error: true
        with:
          version: ${{ inputs.agent-version }}
      - if: hashFiles('.github/actions/epicline-setup/action.yml') != ''
        uses: ./.github/actions/epicline-setup
      - id: mend
        uses: $/actions/review-pr
        with:
          phase: work
          fix: true
          pull-request: ${{ fromJSON(inputs.errand).ticket }}
          agent-key: ${{ secrets.agent-key }}
          checks-env: ${{ secrets.checks-env }}
      - id: upload
        if: ${{ !cancelled() && steps.mend.outputs.hand-off-digest }}
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: epicline-fix-${{ fromJSON(inputs.errand).ticket }}-${{ github.run_attempt }}
          path: ${{ runner.temp }}/epicline-hand-off
          retention-days: 7
      - name: Keep the transcripts
        if: always()
        continue-on-error: true
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: epicline-transcripts-fix-${{ github.run_attempt }}-${{ job.check_run_id }}
          path: ${{ runner.temp }}/epicline-transcripts
          if-no-files-found: ignore
          retention-days: 7

  publish-fix:
    needs: mend
    if: ${{ !cancelled() && needs.mend.outputs.artifact }}
    runs-on: ${{ inputs.publish-runner }}
    timeout-minutes: 20
    permissions:
      contents: write
      pull-requests: write
    outputs:
      head: ${{ steps.publish.outputs.fixed-head }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          artifact-ids: ${{ needs.mend.outputs.artifact }}
          path: ${{ runner.temp }}/epicline-hand-off
          merge-multiple: true
      - id: publish
        uses: $/actions/review-pr
        with:
          phase: publish
          fix: true
          pull-request: ${{ fromJSON(inputs.errand).ticket }}
          hand-off-digest: ${{ needs.mend.outputs.digest }}

  # The runs that this token's push starts would wait for a person.
  gates:
    needs: publish-fix
    if: ${{ !cancelled() && needs.publish-fix.outputs.head }}
    permissions:
      actions: read
      contents: read
      pull-requests: read
      statuses: write
    uses: $/.github/workflows/gates.yml
    with:
      pull-request: ${{ format('{0}', fromJSON(inputs.errand).ticket) }}
      runner: ${{ inputs.runner }}
      publish-runner: ${{ inputs.publish-runner }}
      agent-version: ${{ inputs.agent-version }}
    secrets:
      agent-key: ${{ secrets.agent-key }}
      checks-env: ${{ secrets.checks-env }}

  review:
    needs: [publish-fix, gates]
    if: ${{ !cancelled() && (fromJSON(inputs.errand).job == 'review' || needs.publish-fix.outputs.head) }}
    runs-on: ${{ inputs.runner }}
    timeout-minutes: 300
    cache-mode: none
    permissions:
      contents: read
      issues: read
      pull-requests: read
      statuses: read
    outputs:
      artifact: ${{ steps.upload.outputs.artifact-id }}
      digest: ${{ steps.review.outputs.hand-off-digest }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      # With a full storage quota every upload fails. That must show before a model is paid.
      - name: Try an upload
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: epicline-probe-review-for-${{ fromJSON(inputs.errand).job }}-${{ fromJSON(inputs.errand).source || fromJSON(inputs.errand).ticket }}-${{ github.run_attempt }}
          path: .git/HEAD
          include-hidden-files: true
          retention-days: 1
      # If this fails, the work below finds no agent, and its halt reaches the pull request.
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
          pull-request: ${{ fromJSON(inputs.errand).ticket }}
          full: ${{ fromJSON(inputs.errand).full == true }}
          request: ${{ fromJSON(inputs.errand).source }}
          agent-key: ${{ secrets.agent-key }}
      - id: upload
        if: ${{ !cancelled() && steps.review.outputs.hand-off-digest }}
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: epicline-review-for-${{ fromJSON(inputs.errand).job }}-${{ fromJSON(inputs.errand).source || fromJSON(inputs.errand).ticket }}-${{ github.run_attempt }}
          path: ${{ runner.temp }}/epicline-hand-off
          retention-days: 7
      - name: Keep the transcripts
        if: always()
        continue-on-error: true
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: epicline-transcripts-review-${{ github.run_attempt }}-${{ job.check_run_id }}
          path: ${{ runner.temp }}/epicline-transcripts
          if-no-files-found: ignore
          retention-days: 7

  publish-review:
    needs: review
    if: ${{ !cancelled() && needs.review.outputs.artifact }}
    concurrency:
      group: epicline-review-${{ fromJSON(inputs.errand).ticket }}
      queue: max
    runs-on: ${{ inputs.publish-runner }}
    timeout-minutes: 20
    permissions:
      contents: write # GitHub asks this of whoever resolves a thread.
      issues: write
      pull-requests: write
      statuses: write
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          artifact-ids: ${{ needs.review.outputs.artifact }}
          path: ${{ runner.temp }}/epicline-hand-off
          merge-multiple: true
      - id: publish
        uses: $/actions/review-pr
        with:
          phase: publish
          pull-request: ${{ fromJSON(inputs.errand).ticket }}
          hand-off-digest: ${{ needs.review.outputs.digest }}
      # The findings outlive a review that could not be posted.
      - if: ${{ failure() && steps.publish.outputs.findings-file }}
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: epicline-findings-for-${{ fromJSON(inputs.errand).job }}-${{ fromJSON(inputs.errand).source || fromJSON(inputs.errand).ticket }}-${{ github.run_attempt }}
          path: ${{ steps.publish.outputs.findings-file }}
          retention-days: 30

  investigate:
    if: fromJSON(inputs.errand).job == 'investigate' && !fromJSON(inputs.errand).overdue
    runs-on: ${{ inputs.runner }}
    timeout-minutes: 300
    cache-mode: none
    permissions:
      contents: read
      issues: read
      pull-requests: read
    outputs:
      artifact: ${{ steps.upload.outputs.artifact-id }}
      digest: ${{ steps.investigate.outputs.hand-off-digest }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      # With a full storage quota every upload fails. That must show before a model is paid.
      - name: Try an upload
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: epicline-probe-case-${{ fromJSON(inputs.errand).source }}-${{ github.run_attempt }}
          path: .git/HEAD
          include-hidden-files: true
          retention-days: 1
      # If this fails, the work below finds no agent, and its halt reaches the issue.
      - uses: $/actions/setup-agent
        continue-on-error: true
        with:
          version: ${{ inputs.agent-version }}
      - if: hashFiles('.github/actions/epicline-setup/action.yml') != ''
        uses: ./.github/actions/epicline-setup
      - id: investigate
        uses: $/actions/investigate
        with:
          phase: work
          issue: ${{ fromJSON(inputs.errand).ticket }}
          request: ${{ fromJSON(inputs.errand).source }}
          agent-key: ${{ secrets.agent-key }}
      - id: upload
        if: ${{ !cancelled() && steps.investigate.outputs.hand-off-digest }}
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: epicline-case-${{ fromJSON(inputs.errand).source }}-${{ github.run_attempt }}
          path: ${{ runner.temp }}/epicline-hand-off
          retention-days: 7
      - name: Keep the transcripts
        if: always()
        continue-on-error: true
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: epicline-transcripts-investigate-${{ github.run_attempt }}-${{ job.check_run_id }}
          path: ${{ runner.temp }}/epicline-transcripts
          if-no-files-found: ignore
          retention-days: 7

  # Runs without a hand-off too, to say on the issue that the investigation has died.
  publish-case:
    needs: investigate
    if: ${{ !cancelled() && fromJSON(inputs.errand).job == 'investigate' }}
    runs-on: ${{ inputs.publish-runner }}
    timeout-minutes: 20
    permissions:
      contents: read
      issues: write
      pull-requests: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      - if: needs.investigate.outputs.artifact
        uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          artifact-ids: ${{ needs.investigate.outputs.artifact }}
          path: ${{ runner.temp }}/epicline-hand-off
          merge-multiple: true
      - uses: $/actions/investigate
        with:
          phase: publish
          issue: ${{ fromJSON(inputs.errand).ticket }}
          request: ${{ fromJSON(inputs.errand).source }}
          hand-off-digest: ${{ needs.investigate.outputs.digest }}
