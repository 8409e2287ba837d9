# Checks the planning files on every pull request, and fails if a requirement has no story.
name: Planning files

on: pull_request

jobs:
  validate:
    uses: OWNER/REPO/.github/workflows/validate.yml@REF
    permissions:
      contents: read
    with:
      coverage-strict: true
