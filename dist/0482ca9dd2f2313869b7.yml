# Once a day, looks for commands and steps that were dropped, and starts Epicline if it finds any.
# It is a file of its own because GitHub disables a scheduled workflow, whole, after 60 quiet days.
# Epicline finds this file by its name.
name: Epicline daily sweep

on:
  schedule:
    - cron: '53 4 * * *'

jobs:
  sweep:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      actions: write
      contents: read
      issues: read
      pull-requests: read
    steps:
      - uses: OWNER/REPO/actions/sweep@REF
