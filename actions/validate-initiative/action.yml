name: Epicline validate-initiative
description: Checks BMAD planning files, as a v7 tree or in the flat layout. Needs neither a token nor a model.

inputs:
  initiative-store:
    description: The folder that holds the planning files. By default, they are looked for in their usual places.
  inventory:
    description: The path of a requirements inventory that the stories must cover. By default, the store's own.
  coverage-strict:
    description: Make an uncovered requirement an error.
    default: 'false'
  lax:
    description: Leave out the size warnings.
    default: 'false'
  epic:
    description: Report on this epic only, given by its folder or, in the flat layout, its number.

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
