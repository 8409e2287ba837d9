# The review for any pull request, with no Epic.
name: Epicline review

on:
  workflow_call:
    inputs:
      pull-request:
        description: The pull request's number. By default, that of the event.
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
        description: The agent's key.

jobs:
  review:
    # Runs for forks and for Dependabot get no secrets, so they have no key.
    if: >-
      github.event_name != 'pull_request' ||
      (github.event.pull_request.head.repo.full_name == github.repository && github.actor != 'dependabot[bot]')
    runs-on: ${{ inputs.runner }}
    timeout-minutes: 100
    cache-mode: none
    permissions:
      contents: read
      pull-requests: read
    outputs:
      artifact: ${{ steps.upload.outputs.artifact-id }}
      digest: ${{ steps.review.outputs.hand-off-digest }}
    steps:
      - uses: actions/checkout@v7
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      - uses: $/actions/setup-agent
        with:
          version: ${{ inputs.agent-version }}
      - if: hashFiles('.github/actions/epicline-setup/action.yml') != ''
        uses: ./.github/actions/epicline-setup
      - id: review
        uses: $/actions/review-pr
        with:
          phase: work
          pull-request: ${{ inputs.pull-request }}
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
          pull-request: ${{ inputs.pull-request }}
          fail-on: ${{ inputs.fail-on }}
          hand-off-digest: ${{ needs.review.outputs.digest }}
