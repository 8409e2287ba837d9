name: Epicline advance
description: Reads an Epic and does what its state calls for. Run one at a time for each Epic.

inputs:
  epic:
    description: The Epic's issue number. When empty, all that are active.
  token:
    description: The GitHub token.
    default: ${{ github.token }}
  app-token:
    description: A GitHub App's token, used only to open the release pull request, publish the release and update the project.
  project-token:
    description: A personal token for the project that `board.project` names. By default, `app-token`, or else `token`.
  workflow:
    description: The caller workflow to dispatch, as a file name or a workflow ref.
    default: epicline.yml
  attempt:
    description: The attempt that has just ended in this run, if any.
  upload-failed:
    description: Whether that attempt failed to upload an artifact. Its halt then names the storage quota.
    default: 'false'
  repeat:
    description: Whether an `advance` has just failed. This one then starts the attempts that it recorded and did not start.
    default: 'false'
  dry-run:
    description: Write nothing to GitHub, and say what would be done.
    default: 'false'

outputs:
  dispatched:
    description: A JSON list of the attempts that were started, each with its id, step and ticket.
  halted:
    description: '`true` if it stopped on something that running it again will not mend.'

runs:
  using: node24
  main: index.js
