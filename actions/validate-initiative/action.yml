name: Epicline validate-initiative
description: Checks BMAD planning files, as a v7 tree or in the flat layout. Needs neither a token nor a model.

inputs:
  initiative-store:
    description: The folder that holds the planning files. By default, they are looked for in their usual places.
  inventory:
    description: The path of a requirements inventory that the stories must cover. If no store is named either, that of the store that is found.
  coverage-strict:
    description: Make an uncovered requirement an error.
    default: 'false'
  lax:
    description: Leave out the size warnings.
    default: 'false'
  epic:
    description: Report on this epic only, given by its folder or, in the flat layout, its number.
  drift:
    description: Also check the ticks and statuses against the code and its history, and look for code that no story accounts for. Check out with a `fetch-depth` of 0.
    default: 'false'
  agent-key:
    description: The agent's key. With `drift`, an agent that can be used re-verifies the criteria of finished stories.

outputs:
  errors:
    description: The number of errors.
  warnings:
    description: The number of warnings.
  report-file:
    description: The path of the JSON report.

runs:
  using: node24
  main: index.js
