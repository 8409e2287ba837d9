# The whole process. An event only wakes it: `intake` records what a person asked for, `step` and `verify` carry
# out one attempt, and each ends in `advance`, which reads the Epic afresh and starts whatever is due.
# In `uses`, `$/` is Epicline's own repository at this workflow's commit, and `./` is the caller's checkout.
name: Epicline

on:
  workflow_call:
    inputs:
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
      app-id:
        description: A GitHub App's id. With it, the release pull request and the release start your own workflows, and a project can be updated.
      app-private-key:
        description: That App's private key.
      notion-token:
        description: A Notion integration's secret, for plans that go to Notion. Only the plan's publisher gets it.
      project-token:
        description: A personal token for the configured project, in place of the App's.

jobs:
  intake:
    # A run on a review of a fork's pull request cannot write, so a command in its threads waits for the sweep.
    # An issue that its pull request has closed as completed needs no second run, and an edit matters only in review.
    # An expression cannot skip spaces or a greeting, so `intake` reads each comment by a person that may hold a
    # command or a near miss. Epicline's own comments name commands, and may come from a person's token.
    if: >-
      github.event_name == 'schedule' ||
      (github.event_name == 'workflow_dispatch' && !github.event.inputs.attempt) ||
      ((github.event_name == 'issue_comment' || github.event.pull_request.head.repo.full_name == github.repository) &&
      (startsWith(github.event.comment.body, '/sp') || startsWith(github.event.comment.body, 'sprint-') ||
      (contains(github.event.comment.body || github.event.review.body, '/sprint') && github.event.comment.user.type != 'Bot' &&
      !startsWith(github.event.comment.body || github.event.review.body, '<!-- epicline:')))) ||
      (github.event_name == 'issues' &&
      (github.event.action != 'edited' || contains(github.event.issue.labels.*.name, 'agent::review')) &&
      (contains(github.event.issue.labels.*.name, 'type::epic') ||
      contains(github.event.issue.labels.*.name, 'type::story') ||
      contains(github.event.issue.labels.*.name, 'type::task') ||
      contains(github.event.issue.labels.*.name, 'agent::executing') ||
      contains(github.event.issue.labels.*.name, 'agent::blocked') ||
      (contains(github.event.issue.labels.*.name, 'agent::review') && github.event.issue.state_reason != 'completed'))) ||
      (((github.event_name == 'pull_request' && github.event.action != 'opened') ||
      (github.event_name == 'pull_request_review' && (github.event.review.state == 'changes_requested' ||
      (github.event.review.state != 'commented' && startsWith(github.event.pull_request.head.ref, 'story/epic-'))))) &&
      github.event.pull_request.head.repo.full_name == github.repository &&
      startsWith(github.event.pull_request.body, '<!-- epicline:'))
    # One at a time, so that a doubled event and the sweep cannot both answer a command.
    concurrency:
      group: epicline-intake
      queue: max
    runs-on: ${{ inputs.publish-runner }}
    timeout-minutes: 15
    permissions:
      actions: write # Runs a gate again after a waiver.
      contents: write # GitHub asks this of whoever resolves a thread.
      issues: write
      pull-requests: write
      statuses: write
    # These hold no brackets. GitHub drops an output that holds a line of any secret, such as the `{` of a JSON key.
    outputs:
      epics: ${{ join(fromJSON(steps.intake.outputs.epics || '[]'), ',') }}
      errands: ${{ steps.intake.outputs.quoted-errands }}
    steps:
      - id: intake
        uses: $/actions/intake

  # What a command starts outside an Epic's attempts: the review of a pull request, or a fix to it.
  pull:
    needs: intake
    if: needs.intake.outputs.errands
    strategy:
      fail-fast: false
      matrix:
        errand: ${{ fromJSON(fromJSON(needs.intake.outputs.errands)) }}
    concurrency:
      group: epicline-pull-${{ matrix.errand.ticket }}
      queue: max
    permissions:
      actions: read
      contents: write
      issues: write
      pull-requests: write
      statuses: write
    uses: $/.github/workflows/pull.yml
    with:
      errand: ${{ toJSON(matrix.errand) }}
      runner: ${{ inputs.runner }}
      publish-runner: ${{ inputs.publish-runner }}
      agent-version: ${{ inputs.agent-version }}
    secrets:
      agent-key: ${{ secrets.agent-key }}
      checks-env: ${{ secrets.checks-env }}

  step:
    if: github.event.inputs.attempt && contains(fromJSON('["plan", "execute", "close"]'), fromJSON(github.event.inputs.attempt).step)
    concurrency:
      group: epicline-ticket-${{ fromJSON(github.event.inputs.attempt || '{}').ticket }}
      queue: max
    permissions:
      actions: read
      contents: write
      issues: write
      pull-requests: write
    uses: $/.github/workflows/step.yml
    with:
      attempt: ${{ github.event.inputs.attempt }}
      runner: ${{ inputs.runner }}
      publish-runner: ${{ inputs.publish-runner }}
      agent-version: ${{ inputs.agent-version }}
    secrets:
      agent-key: ${{ secrets.agent-key }}
      checks-env: ${{ secrets.checks-env }}
      notion-token: ${{ secrets.notion-token }}

  verify:
    if: github.event.inputs.attempt && contains(fromJSON('["verify", "gate"]'), fromJSON(github.event.inputs.attempt).step)
    concurrency:
      group: epicline-ticket-${{ fromJSON(github.event.inputs.attempt || '{}').ticket }}
      queue: max
    permissions:
      contents: write
      issues: write
      pull-requests: write
      statuses: write
    uses: $/.github/workflows/verify.yml
    with:
      attempt: ${{ github.event.inputs.attempt }}
      runner: ${{ inputs.runner }}
      publish-runner: ${{ inputs.publish-runner }}
      agent-version: ${{ inputs.agent-version }}
    secrets:
      agent-key: ${{ secrets.agent-key }}
      checks-env: ${{ secrets.checks-env }}

  advance:
    needs: [intake, step, verify]
    if: >-
      !cancelled() && (needs.step.result != 'skipped' || needs.verify.result != 'skipped' ||
      (needs.intake.result == 'success' && needs.intake.outputs.epics))
    strategy: &advance-strategy
      fail-fast: false
      matrix:
        epic: ${{ fromJSON(format('[{0}]', needs.intake.outputs.epics || fromJSON(github.event.inputs.attempt || '{}').epic)) }}
    concurrency: &advance-concurrency
      group: epicline-advance-${{ matrix.epic }}
      queue: max
    runs-on: ${{ inputs.publish-runner }}
    timeout-minutes: 30
    permissions: &advance-permissions
      actions: write
      contents: write
      issues: write
      pull-requests: write
      statuses: write
    # The jobs of a matrix share their outputs, so each of these is `true` if it is so for any Epic, or else empty.
    outputs:
      halted: ${{ steps.advance.outputs.halted }}
      crashed: ${{ steps.advance.outcome != 'success' && !steps.advance.outputs.halted || '' }}
    env:
      IS_REPEAT: false
      HAS_APP: ${{ secrets.app-id != '' }}
      HAS_PROJECT_TOKEN: ${{ secrets.project-token != '' }}
    steps: &advance-steps
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      - id: app
        if: env.HAS_APP == 'true'
        uses: actions/create-github-app-token@1b10c78c7865c340bc4f6099eb2f838309f1e8c3 # v3.1.1
        with:
          client-id: ${{ secrets.app-id }}
          private-key: ${{ secrets.app-private-key }}
          permission-contents: write
          permission-pull-requests: write
      # A token of its own, because asking for a permission that the App lacks fails.
      - id: board
        name: Get a token for the board (may fail if you use none)
        if: env.HAS_APP == 'true' && env.HAS_PROJECT_TOKEN != 'true'
        continue-on-error: true
        uses: actions/create-github-app-token@1b10c78c7865c340bc4f6099eb2f838309f1e8c3 # v3.1.1
        with:
          client-id: ${{ secrets.app-id }}
          private-key: ${{ secrets.app-private-key }}
          permission-issues: read
          permission-organization-projects: write
      - id: advance
        uses: $/actions/advance
        with:
          epic: ${{ matrix.epic }}
          attempt: ${{ github.event.inputs.attempt }}
          upload-failed: ${{ needs.step.outputs.upload-failed == 'true' || needs.verify.outputs.upload-failed == 'true' }}
          repeat: ${{ env.IS_REPEAT }}
          workflow: ${{ github.workflow_ref }}
          app-token: ${{ steps.app.outputs.token }}
          project-token: ${{ secrets.project-token || steps.board.outputs.token }}

  # Otherwise the Epic would stand still until the next sweep, and GitHub can be hours late with a schedule.
  advance-again:
    needs: [intake, step, verify, advance]
    if: ${{ !cancelled() && needs.advance.result == 'failure' && (needs.advance.outputs.crashed || !needs.advance.outputs.halted) }}
    strategy: *advance-strategy
    concurrency: *advance-concurrency
    runs-on: ${{ inputs.publish-runner }}
    timeout-minutes: 30
    permissions: *advance-permissions
    env:
      IS_REPEAT: true
      HAS_APP: ${{ secrets.app-id != '' }}
      HAS_PROJECT_TOKEN: ${{ secrets.project-token != '' }}
    steps: *advance-steps

  # Everyone else's pull requests get gate 3, so that a branch rule can require `epicline/gates`.
  gates:
    if: >-
      github.event_name == 'merge_group' ||
      (github.event_name == 'pull_request' && github.event.action != 'closed' &&
      !(github.event.pull_request.head.repo.full_name == github.repository &&
      (startsWith(github.event.pull_request.head.ref, 'epic/') || startsWith(github.event.pull_request.head.ref, 'story/epic-') ||
      startsWith(github.event.pull_request.head.ref, 'story/issue-')) &&
      startsWith(github.event.pull_request.body, '<!-- epicline:')))
    # A push cancels the gate that is still judging the commit before it.
    concurrency:
      group: epicline-gates-${{ github.event_name }}-${{ github.event.pull_request.number || github.run_id }}
      cancel-in-progress: true
    permissions:
      actions: read
      contents: read
      pull-requests: read
      statuses: write
    uses: $/.github/workflows/gates.yml
    with:
      runner: ${{ inputs.runner }}
      publish-runner: ${{ inputs.publish-runner }}
      agent-version: ${{ inputs.agent-version }}
    secrets:
      agent-key: ${{ secrets.agent-key }}
      checks-env: ${{ secrets.checks-env }}
