# A gate for any pull request, merge-queue commit or push. It needs no Epic and no model key.
# Called on `workflow_run`, it posts the status that a run for a fork could not.
# Hand-offs are kept for 30 days, since that is how long a waiver can run the publisher again.
name: Epicline gates

on:
  workflow_call:
    inputs:
      gate:
        description: The gate, from 1 to 4.
        type: number
        default: 3
      pull-request:
        description: The number of an open pull request of this repository. By default, the change is that of the event.
        type: string
        default: ''
      fail-on:
        description: The lowest severity that blocks. By default, `gates.fail-on` of the config.
        type: string
        default: ''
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
        description: The agent's key, for the model audits. Without it they show as not run.
      checks-env:
        description: NAME=value lines for the checks. Code that an agent wrote can read them.

jobs:
  # The `workflow_run` publisher finds this job by its name.
  checks:
    if: github.event_name != 'workflow_run'
    runs-on: ${{ inputs.runner }}
    timeout-minutes: 130
    cache-mode: none
    permissions:
      contents: read
      pull-requests: read
    outputs:
      artifact: ${{ steps.upload.outputs.artifact-id }}
      digest: ${{ steps.gate.outputs.hand-off-digest }}
      due: ${{ steps.gate.outputs.due }}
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
          gate: ${{ inputs.gate }}
          pull-request: ${{ inputs.pull-request }}
          fail-on: ${{ inputs.fail-on }}
          checks-env: ${{ secrets.checks-env }}
      - id: upload
        if: ${{ !cancelled() && steps.gate.outputs.hand-off-digest }}
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: ${{ steps.gate.outputs.artifact-name }}
          path: ${{ steps.gate.outputs.hand-off }}
          retention-days: 30

  # It has the model key, and runs none of the change. Runs for forks and for Dependabot get no secrets.
  audits:
    needs: checks
    if: >-
      contains(needs.checks.outputs.due, 'audits') && (github.event_name != 'pull_request' ||
      (github.event.pull_request.head.repo.full_name == github.repository && github.actor != 'dependabot[bot]'))
    runs-on: ${{ inputs.runner }}
    timeout-minutes: 100
    cache-mode: none
    permissions:
      contents: read
      pull-requests: read
    outputs:
      artifact: ${{ steps.upload.outputs.artifact-id }}
      digest: ${{ steps.gate.outputs.hand-off-digest }}
    env:
      HAS_KEY: ${{ secrets.agent-key != '' }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      - uses: $/actions/setup-agent
        with:
          # Without a key no CLI is installed, but a `command` agent may still need the walls.
          version: ${{ env.HAS_KEY != 'true' && 'installed' || inputs.agent-version }}
      - if: hashFiles('.github/actions/epicline-setup/action.yml') != ''
        uses: ./.github/actions/epicline-setup
      - id: gate
        uses: $/actions/audit-gate
        with:
          phase: audits
          gate: ${{ inputs.gate }}
          pull-request: ${{ inputs.pull-request }}
          fail-on: ${{ inputs.fail-on }}
          agent-key: ${{ secrets.agent-key }}
      - id: upload
        if: ${{ !cancelled() && steps.gate.outputs.hand-off-digest }}
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: ${{ steps.gate.outputs.artifact-name }}
          path: ${{ steps.gate.outputs.hand-off }}
          retention-days: 30
      - name: Keep the transcripts
        if: always()
        continue-on-error: true
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: epicline-transcripts-gate-${{ inputs.gate }}-${{ github.run_attempt }}-${{ job.check_run_id }}
          path: ${{ runner.temp }}/epicline-transcripts
          if-no-files-found: ignore
          retention-days: 7

  # A cancelled run posts no status: as a rule a newer one has replaced it. The `workflow_run` publisher does follow
  # a cancelled run, since checks that time out end as one, and posts a failure if the commit is still the head.
  gate:
    needs: [checks, audits]
    if: >-
      !cancelled() && (github.event_name != 'workflow_run' ||
      (github.event.workflow_run.event == 'pull_request' &&
      github.event.workflow_run.conclusion != 'skipped' &&
      (github.event.workflow_run.head_repository.full_name != github.repository ||
      github.event.workflow_run.actor.login == 'dependabot[bot]')))
    runs-on: ${{ inputs.publish-runner }}
    timeout-minutes: 20
    permissions:
      actions: read
      contents: read
      pull-requests: read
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
      - if: needs.audits.outputs.artifact
        uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          artifact-ids: ${{ needs.audits.outputs.artifact }}
          path: ${{ runner.temp }}/epicline-gate/audits
          merge-multiple: true
      - uses: $/actions/audit-gate
        with:
          phase: publish
          gate: ${{ inputs.gate }}
          pull-request: ${{ inputs.pull-request }}
          fail-on: ${{ inputs.fail-on }}
          checks-result: ${{ needs.checks.result }}
          checks-digest: ${{ needs.checks.outputs.artifact && needs.checks.outputs.digest }}
          audits-result: ${{ needs.audits.result }}
          audits-digest: ${{ needs.audits.outputs.artifact && needs.audits.outputs.digest }}
