# A gate for any pull request, merge-queue commit or push. It needs no Epic and no model key.
# Called on `workflow_run`, it posts the status that a run for a fork or for Dependabot could not.
name: Epicline gates

on:
  workflow_call:
    inputs:
      gate:
        description: The gate, from 1 to 4.
        type: number
        default: 3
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
    secrets:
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
          gate: ${{ inputs.gate }}
          checks-env: ${{ secrets.checks-env }}

  gate:
    needs: checks
    if: >-
      always() && (github.event_name != 'workflow_run' ||
      (github.event.workflow_run.event == 'pull_request' &&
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
      - uses: actions/checkout@v7
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      - uses: $/actions/audit-gate
        with:
          phase: publish
          gate: ${{ inputs.gate }}
          fail-on: ${{ inputs.fail-on }}
          checks-result: ${{ needs.checks.result }}
