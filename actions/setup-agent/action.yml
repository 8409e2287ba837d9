name: Epicline setup-agent
description: Installs the pinned coding-agent CLIs and puts them on PATH. With `isolation` on, it also installs what the walls need, and on GitHub's runners allows user namespaces. The runner needs Node 20 or later, with npm.

inputs:
  agent:
    description: One of claude, codex, gemini, copilot, opencode, command and none. By default, every agent that the config in the workspace uses.
  version:
    description: An exact version of the main agent, or `installed` to use the runner's own CLIs. By default, the versions that Epicline is tested with.

runs:
  using: composite
  steps:
    - shell: bash
      run: node "$GITHUB_ACTION_PATH/index.js"
      env:
        INPUT_AGENT: ${{ inputs.agent }}
        INPUT_VERSION: ${{ inputs.version }}
