# Builds one Story by hand, with single actions in place of the reusable workflow.
# The agent and the write token share a machine here, which is the weaker isolation.
name: Build a Story

on:
  workflow_dispatch:
    inputs:
      story:
        description: The Story's issue number, or the path of its story file.
        required: true

jobs:
  story:
    runs-on: ubuntu-latest
    permissions:
      contents: write
      issues: write
      pull-requests: write
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: OWNER/REPO/actions/setup-agent@REF
      - uses: OWNER/REPO/actions/execute-story@REF
        with:
          story: ${{ inputs.story }}
          agent-key: ${{ secrets.EPICLINE_AGENT_KEY }}
