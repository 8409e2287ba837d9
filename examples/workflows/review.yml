# Has a model review every pull request, and takes maintainers' decisions on its findings.
name: Review

on:
  pull_request:
  issue_comment:
    types: [created]
  pull_request_review_comment:
    types: [created]

jobs:
  review:
    if: github.event_name == 'pull_request' || contains(github.event.comment.body, '/sprint-')
    uses: OWNER/REPO/.github/workflows/review.yml@REF
    permissions:
      contents: read
      pull-requests: write
      statuses: write
    secrets:
      agent-key: ${{ secrets.EPICLINE_AGENT_KEY }}
