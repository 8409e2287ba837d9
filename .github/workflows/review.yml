# The review for any pull request, with no Epic. Called on comments too, it takes `/sprint-code-review`, which also
# reviews a fork, and `/sprint-triage`.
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
      spec:
        description: The path of a file whose acceptance criteria the change must meet. By default, those of the pull request's description.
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
      app-id:
        description: A GitHub App's id. With it, the threads of fixed findings are resolved, and not only marked.
      app-private-key:
        description: That App's private key.

jobs:
  intake:
    # In a fork's thread, the token could not write the reply.
    if: >-
      !inputs.pull-request &&
      (github.event.issue.pull_request || github.event.pull_request.head.repo.full_name == github.repository) &&
      (contains(github.event.comment.body, '/sprint-code-review') || contains(github.event.comment.body, '/sprint-triage')) &&
      !startsWith(github.event.comment.body, '<!-- epicline:')
    concurrency:
      group: epicline-intake
      queue: max
    runs-on: ${{ inputs.publish-runner }}
    timeout-minutes: 15
    permissions:
      contents: read
      pull-requests: write
      statuses: write
    outputs:
      errands: ${{ steps.intake.outputs.quoted-errands }}
    steps:
      - id: intake
        uses: $/actions/intake
        with:
          scope: review

  review:
    needs: intake
    # Runs on the events of a fork's or Dependabot's pull request get no secrets, so they have no key.
    if: >-
      !cancelled() && (needs.intake.outputs.errands ||
      ((inputs.pull-request || !contains(github.event.comment.body, '/sprint-')) &&
      (!contains(fromJSON('["pull_request", "pull_request_review", "pull_request_review_comment"]'), github.event_name) ||
      (github.event.pull_request.head.repo.full_name == github.repository && github.actor != 'dependabot[bot]'))))
    runs-on: ${{ inputs.runner }}
    timeout-minutes: 300
    cache-mode: none
    permissions:
      contents: read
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
          pull-request: ${{ inputs.pull-request }}
          fail-on: ${{ inputs.fail-on }}
          spec: ${{ inputs.spec }}
          full: ${{ fromJSON(fromJSON(needs.intake.outputs.errands || '"[]"'))[0].full == true }}
          request: ${{ fromJSON(fromJSON(needs.intake.outputs.errands || '"[]"'))[0].source }}
          agent-key: ${{ secrets.agent-key }}
      - id: upload
        if: ${{ !cancelled() && steps.review.outputs.hand-off-digest }}
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          # One run may call this workflow several times, and GitHub refuses a second artifact of the same name.
          name: epicline-review-${{ inputs.pull-request }}-${{ steps.review.outputs.hand-off-digest }}-${{ github.run_attempt }}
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
      group: epicline-review-${{ inputs.pull-request || github.event.pull_request.number || github.event.issue.number }}
      queue: max
    runs-on: ${{ inputs.publish-runner }}
    timeout-minutes: 20
    permissions:
      contents: read
      pull-requests: write
      statuses: write
    env:
      HAS_APP: ${{ secrets.app-id != '' }}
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
      - id: app
        if: env.HAS_APP == 'true'
        uses: actions/create-github-app-token@1b10c78c7865c340bc4f6099eb2f838309f1e8c3 # v3.1.1
        with:
          client-id: ${{ secrets.app-id }}
          private-key: ${{ secrets.app-private-key }}
          permission-contents: write
          permission-pull-requests: write
      - id: publish
        uses: $/actions/review-pr
        with:
          phase: publish
          pull-request: ${{ inputs.pull-request }}
          fail-on: ${{ inputs.fail-on }}
          spec: ${{ inputs.spec }}
          app-token: ${{ steps.app.outputs.token }}
          hand-off-digest: ${{ needs.review.outputs.digest }}
      # The findings outlive a review that could not be posted.
      - if: ${{ failure() && steps.publish.outputs.findings-file }}
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: epicline-findings-${{ needs.review.outputs.artifact }}-${{ github.run_attempt }}
          path: ${{ steps.publish.outputs.findings-file }}
          retention-days: 30
