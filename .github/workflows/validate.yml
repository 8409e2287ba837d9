# Checks planning files. It needs no secret and no model.
name: Epicline validate

on:
  workflow_call:
    inputs:
      initiative-store:
        description: The folder that holds the planning files. By default, they are looked for in their usual places.
        type: string
        default: ''
      inventory:
        description: The path of a requirements inventory that the stories must cover. By default, the store's own.
        type: string
        default: ''
      coverage-strict:
        description: Make an uncovered requirement an error.
        type: boolean
        default: false
      lax:
        description: Leave out the size warnings.
        type: boolean
        default: false
      epic:
        description: Report on this epic only, given by its folder or, in the flat layout, its number.
        type: string
        default: ''
      drift:
        description: Also check the ticks and statuses against the code and its history, and look for code that no story accounts for.
        type: boolean
        default: false
      agent-version:
        description: The agent CLI's version, or `installed` to use the runner's own. By default, the pinned one.
        type: string
        default: ''
      runner:
        description: The runner label.
        type: string
        default: ubuntu-latest
    secrets:
      agent-key:
        description: The agent's key. With `drift`, the agent re-verifies the criteria of finished stories.

jobs:
  validate:
    runs-on: ${{ inputs.runner }}
    timeout-minutes: 100
    cache-mode: none
    permissions:
      contents: read
    env:
      HAS_KEY: ${{ secrets.agent-key != '' }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
          fetch-depth: ${{ inputs.drift && '0' || '1' }}
      - if: inputs.drift
        uses: $/actions/setup-agent
        with:
          # Without a key no CLI is installed, but a `command` agent may still need the walls.
          version: ${{ env.HAS_KEY != 'true' && 'installed' || inputs.agent-version }}
      - uses: $/actions/validate-initiative
        with:
          initiative-store: ${{ inputs.initiative-store }}
          inventory: ${{ inputs.inventory }}
          coverage-strict: ${{ inputs.coverage-strict }}
          lax: ${{ inputs.lax }}
          epic: ${{ inputs.epic }}
          drift: ${{ inputs.drift }}
          agent-key: ${{ secrets.agent-key }}
      - name: Keep the transcripts
        if: always()
        continue-on-error: true
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: epicline-transcripts-drift-${{ github.run_attempt }}-${{ job.check_run_id }}
          path: ${{ runner.temp }}/epicline-transcripts
          if-no-files-found: ignore
          retention-days: 7
