name: Epicline
# Epicline finds its own runs by this name.
run-name: ${{ inputs.attempt && (fromJSON(inputs.attempt).name || fromJSON(inputs.attempt).id) || '' }}

on:
  issue_comment:
    types: [created]
  issues:
    types: [closed, reopened, edited]
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review, closed]
  pull_request_review:
    types: [submitted, dismissed]
  pull_request_review_comment:
    types: [created]
  merge_group:
  workflow_dispatch:
    inputs:
      command:
        description: A command, such as /sprint-plan. Leave it empty to sweep all Epics.
      ticket:
        description: The number of the Epic, Story, Task or pull request that the command is for.
      attempt:
        description: For Epicline's own use. Leave it empty.

jobs:
  epicline:
    # A draft gets its gate when it is marked as ready.
    if: github.event_name != 'pull_request' || github.event.action == 'closed' || !github.event.pull_request.draft
    uses: OWNER/REPO/.github/workflows/sdlc.yml@REF
    # Each job inside takes only its share. Without all five, GitHub refuses to start the run.
    permissions:
      actions: write
      contents: write
      issues: write
      pull-requests: write
      statuses: write
    secrets:
      agent-key: ${{ secrets.EPICLINE_AGENT_KEY }}
      checks-env: ${{ secrets.EPICLINE_CHECKS_ENV }}
      app-id: ${{ secrets.EPICLINE_APP_ID }}
      app-private-key: ${{ secrets.EPICLINE_APP_PRIVATE_KEY }}
      project-token: ${{ secrets.EPICLINE_PROJECT_TOKEN }}
      notion-token: ${{ secrets.EPICLINE_NOTION_TOKEN }}
