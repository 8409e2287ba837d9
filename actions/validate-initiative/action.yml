name: Epicline validate-initiative
description: Checks a BMAD v7 planning tree. Needs neither a token nor a model.

inputs:
  initiative-store:
    description: The folder that holds `epics`. By default, the workspace.
  inventory:
    description: The path of a requirements inventory that the stories must cover.
  coverage-strict:
    description: Make an uncovered requirement an error.
    default: 'false'
  lax:
    description: Leave out the size warnings.
    default: 'false'
  epic:
    description: Report on this epic folder only.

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
