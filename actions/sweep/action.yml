name: Epicline sweep
description: Looks for commands and steps that were dropped, and starts the caller workflow if it finds any. It keeps the hourly sweep enabled only while work is under way.

inputs:
  workflow:
    description: The file name of the caller workflow.
    default: epicline.yml
  token:
    description: The GitHub token.
    default: ${{ github.token }}
  dry-run:
    description: Write nothing to GitHub, and say what would be done.
    default: 'false'

runs:
  using: node24
  main: index.js
