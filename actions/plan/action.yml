name: Epicline plan
description: Plans an Epic as a PRD, a Tech Spec, and Features, Stories and Tasks.

inputs:
  epic:
    description: The Epic's issue number. By default, the issue of the event.
  from:
    description: The path of a plan file, a v7 tree, BMAD files or a Markdown plan. With it, no agent and no approval is needed. Without an Epic, each epic of the planning files becomes one. For `validate`, the path of a PRD.
  markdown:
    description: A file to write the plan to, in the Markdown form that `from` reads. A dry run writes it too.
  mode:
    description: '`create` plans the Epic. `update` works a `change` or a changed plan file into its plan. `validate` only critiques a PRD.'
    default: create
  change:
    description: For `update`, what changed. It may start with the `#ticket` that it is about.
  granularity:
    description: How large the planner makes a Story, `small`, `medium` or `large`. By default, `plan.granularity` of the config.
  force:
    description: Plan the Epic however little it says, or take a plan file whose faults do not stop its creation.
    default: 'false'
  destination:
    description: Where the plan goes, `github` or `notion`. By default, `plan.destination` of the config, which is `github`.
  notion-page:
    description: The id or URL of the Notion page that gets the database. By default, `plan.notion-page` of the config.
  notion-token:
    description: A Notion integration's secret. The work phase needs none.
  token:
    description: The GitHub token.
    default: ${{ github.token }}
  agent-key:
    description: The agent's key. It is given to the agent under the name that its CLI expects.
  phase:
    description: '`all` runs both halves in this step. `work` and `publish` run one each, for separate jobs.'
    default: all
  hand-off:
    description: The hand-off's folder. By default it is `epicline-hand-off` in the runner's temporary folder.
  hand-off-digest:
    description: "For `phase: publish`, the work step's output of this name."
  attempt:
    description: The attempt that `advance` dispatched. It replaces the inputs that say what to work on.
  dry-run:
    description: Write nothing to GitHub, and say what would be done.
    default: 'false'

outputs:
  epics:
    description: After an import with no Epic given, a JSON list of the Epics' issue numbers.
  prd:
    description: The PRD's issue number.
  tech-spec:
    description: The Tech Spec's issue number.
  waves:
    description: A JSON list of waves, each a list of Stories' issue numbers.
  pending:
    description: Set while the plan waits for approval or for the hour's budget of writes. It says what happens next.
  notion-url:
    description: The URL of the database, if the plan went to Notion.
  verdict:
    description: For `validate`, `pass` or `fail`.
  report-file:
    description: For `validate`, the path of the report in Markdown.
  html-report-file:
    description: For `validate`, the path of the report in HTML.
  hand-off:
    description: 'After `phase: work`, the folder to upload.'
  hand-off-digest:
    description: 'After `phase: work`, the digest that the publisher checks the hand-off against.'

runs:
  using: node24
  main: index.js
