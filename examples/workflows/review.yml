# Has a model review every pull request, and takes maintainers' decisions on its findings.
name: Review

on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review]
  issue_comment:
    types: [created]
  pull_request_review_comment:
    types: [created]

jobs:
  review:
    if: (github.event_name == 'pull_request' && !github.event.pull_request.draft) || contains(github.event.comment.body, '/sprint-')
    uses: OWNER/REPO/.github/workflows/review.yml@REF
    permissions:
      contents: read
      pull-requests: write
      statuses: write
    secrets:
      agent-key: ${{ secrets.EPICLINE_AGENT_KEY }}
