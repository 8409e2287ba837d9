name: Epicline setup-agent
description: Installs a pinned coding-agent CLI and puts it on PATH. The runner needs Node 20 or later, with npm.

inputs:
  agent:
    description: One of claude, command and none. By default, `agent` of the config in the workspace.
  version:
    description: An exact version, or `installed` to use the runner's own. By default, the one that Epicline is tested with.

runs:
  using: composite
  steps:
    - shell: bash
      run: node "$GITHUB_ACTION_PATH/index.js"
      env:
        INPUT_AGENT: ${{ inputs.agent }}
        INPUT_VERSION: ${{ inputs.version }}
