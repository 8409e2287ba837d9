name: Epic
description: A goal for Epicline to plan, build and release.
labels: ['type::epic']
body:
  - type: markdown
    attributes:
      value: When this is written, a maintainer comments `/sprint-plan` on it.
  - type: textarea
    id: why
    attributes:
      label: Why
      description: Who needs what, and why does it matter now?
    validations:
      required: true
  - type: textarea
    id: out-of-scope
    attributes:
      label: Out of scope
      description: What might someone expect here that should not be built?
    validations:
      required: true
  - type: textarea
    id: success-criteria
    attributes:
      label: Success criteria
      description: What can be checked to tell that this is done? Write one point a line.
    validations:
      required: true
