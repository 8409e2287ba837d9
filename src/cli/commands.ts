import type { Flags } from './flags.js';
import { INITIATIVE } from './initiative-usage.js';
import type { Printed } from './print.js';

export interface CliCommand {
  synopsis: string;
  does: string;
  /**
   * Fields that the JSON output has after a halt, so that a script which reads one field never takes a halt
   * for a pass.
   */
  onHalt?: object;
  load: () => Promise<{ run: (flags: Flags) => Promise<Printed> }>;
}

export const COMMANDS: Record<string, CliCommand> = {
  init: {
    synopsis: '--from OWNER/REPO@REF [--dry-run]',
    does: 'Write the caller workflows, the config with the detected checks, the set-up action and the Epic form. Overwrites nothing.',
    load: () => import('./init.js'),
  },
  detect: {
    synopsis: '[--ref REF] [--run]',
    does: 'Show how this repository checks and releases, and why. With --run, run those checks in a clean checkout.',
    onHalt: { checks: [], unchecked: [], warnings: [] },
    load: () => import('./detect.js'),
  },
  doctor: {
    synopsis: '',
    does: "Check the repository's settings, token, agent and checks, and say how to mend each fault.",
    onHalt: { ok: false, checks: [] },
    load: () => import('./doctor.js'),
  },
  status: {
    synopsis: '[PATH | --epic N | --issue N]',
    does: 'Show progress, and what to do next: for the open Epics, and for the story files in this clone or at PATH, which need no token.',
    load: () => import('./status.js'),
  },
  plan: {
    synopsis:
      '(--epic N | --prd FILE) [--from PATH] [--markdown FILE] [--mode MODE] [--change TEXT] [--granularity SIZE] [--destination PLACE] [--notion-page URL] [--force] [--out DIR] [--dry-run]',
    does: 'Plan an Epic and create its tickets. With a plan file or planning files, no agent is needed. With --prd, write or change that file instead. MODE is create, update or validate. PLACE is github or notion.',
    load: () => import('./plan.js'),
  },
  import: {
    synopsis: 'PATH [--rollback] [--force] [--dry-run]',
    does: 'Mirror a v7 tree, BMAD files or a Markdown plan as Epics with their tickets. It needs no agent.',
    load: () => import('./import.js'),
  },
  run: {
    synopsis: '(--epic N | --issue N [--force]) [--dry-run]',
    does: 'Build a planned Epic as far as it can go from this clone, with no Actions. Or build a plain issue, up to an open pull request.',
    load: () => import('./run.js'),
  },
  execute: {
    synopsis: '[--story STORY] [--base REF] [--dry-run]',
    does: 'Build one Story by its issue number. Or build BMAD story files onto a local branch, with no GitHub: a path, `next` or `1.1,1.3-1.5`. A batch goes on past a failed story, to those that do not depend on it.',
    onHalt: { status: 'halted' },
    load: () => import('./execute.js'),
  },
  'sprint-status': {
    synopsis: '[PATH] [--dry-run]',
    does: 'Write a missing sprint-status.yaml from the epics.',
    load: () => import('./sprint-status.js'),
  },
  context: {
    synopsis: '[--story STORY] [--task TASK] [--base REF] [--index]',
    does: "Print the prompt of a Story's next Task, or of the given one. With --index, the knowledge that prompts draw on.",
    load: () => import('./prompt.js'),
  },
  close: {
    synopsis: '--epic N [--bump BUMP] [--dry-run]',
    does: 'Check a built Epic and open its release pull request. After the merge, release it.',
    load: () => import('./close.js'),
  },
  audit: {
    synopsis:
      '--gate N --base REF [--head REF] [--rules-only] [--proof STRICTNESS] [--type TYPE] [--fail-on SEVERITY]',
    does: 'Run a gate in this clone, with no GitHub. `--proof` is strict or advise, and `--type` is feature, bug, task or spike.',
    onHalt: { verdict: 'fail', findings: [], audits: [] },
    load: () => import('./audit.js'),
  },
  review: {
    synopsis:
      '[PATH...] [--base REF [--head REF] | --branch NAME | --range BASE..HEAD | --staged | --uncommitted | --diff FILE | --pull-request N|URL] [--focus AREA] [--spec FILE [--write-spec]] [--findings-file FILE] [--fail-on SEVERITY]',
    does: "Review a change in this clone. Posts nothing. --uncommitted takes untracked files too. Paths limit the change to those files and folders, and alone have them read whole. --write-spec writes the findings and the story's status.",
    onHalt: { verdict: 'fail', findings: [] },
    load: () => import('./review.js'),
  },
  validate: {
    synopsis:
      '[--initiative-store DIR] [--inventory FILE] [--coverage-strict] [--lax] [--epic FOLDER] [--summary-only] [--tree]',
    does: 'Check BMAD planning files: a v7 tree, or the flat files.',
    load: () => import('./validate.js'),
  },
  inspect: {
    synopsis: 'PATH',
    does: 'Print what Epicline reads in a planning file or folder, as JSON.',
    load: () => import('./inspect.js'),
  },
  drift: {
    synopsis: '[--initiative-store DIR] [--epic EPIC] [--no-agent] [--fix] [--backfill DIR] [--dry-run]',
    does: 'Check the ticks and statuses of the planning files against the code, and find code without a story.',
    load: () => import('./drift.js'),
  },
  initiative: {
    synopsis: [
      'COMMAND [--initiative-store DIR] [--dry-run]',
      ...Object.entries(INITIATIVE).map(([name, synopsis]) => `${name} ${synopsis}`.trim()),
    ].join('\n        '),
    does: 'Make or edit a v7 tree. With an agent, `generate` turns a PRD in Markdown into epics and stories, `refine-story` sharpens one story, and `coverage --fix` extends or adds stories for the requirements that have none. An edit rewrites every reference, and happens whole or not at all.',
    load: () => import('./initiative.js'),
  },
  investigate: {
    synopsis: '[--issue N | --log FILE | --run ID|URL | --path PATH] [--question TEXT] [--dry-run]',
    does: 'Have a read-only agent diagnose a bug or a halted Story, and keep the case file on its issue. For a log file, a failed workflow run, an area of code or a question alone, it needs no issue and prints the case.',
    load: () => import('./investigate.js'),
  },
  document: {
    synopsis: '[--dry-run]',
    does: 'Draft docs/architecture.md and docs/project-context.md from the code, for review. Overwrites nothing.',
    onHalt: { written: [] },
    load: () => import('./document.js'),
  },
};
