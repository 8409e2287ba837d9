# The same sweep as in epicline-sweep.yml, every hour. Epicline enables this workflow while work is under way and
# disables it afterwards, so you will often see it disabled. Epicline finds this file by its name.
name: Epicline hourly sweep

on:
  schedule:
    - cron: '23 * * * *'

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
