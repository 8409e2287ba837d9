import type { CliCommand } from '../command.js';

/** The synopsis of each `epicline initiative` command. */
export const INITIATIVE = {
  generate: 'SPEC',
  migrate: 'PATH',
  'add-epic': '--title TEXT [--slug SLUG] [--nn N] [--goal TEXT] [--depends-on EPICS]',
  'rename-epic': 'EPIC [--title TEXT] [--slug SLUG]',
  'renumber-epic': 'EPIC --nn N',
  'split-epic': 'EPIC --stories STORIES --title TEXT [--slug SLUG] [--nn N]',
  'merge-epics': 'EPIC --into EPIC',
  'add-story': 'EPIC --title TEXT [--slug SLUG] [--nn N] [--type TYPE] [--depends-on STORIES]',
  'rename-story': 'STORY [--title TEXT] [--slug SLUG]',
  'move-story': 'STORY [--into EPIC] [--nn N]',
  'derive-deps': '',
  coverage: '',
};

export const fileCommands: Record<string, CliCommand> = {
  validate: {
    synopsis:
      '[--initiative-store DIR] [--inventory FILE] [--coverage-strict] [--lax] [--epic FOLDER] [--summary-only] [--tree]',
    does: 'Check BMAD planning files: a v7 tree, or the flat files.',
    load: () => import('../validate.js'),
  },
  inspect: {
    synopsis: 'PATH',
    does: 'Print what Epicline reads in a planning file or folder, as JSON.',
    load: () => import('../inspect.js'),
  },
  drift: {
    synopsis: '[--initiative-store DIR] [--epic EPIC] [--no-agent] [--fix] [--backfill DIR] [--dry-run]',
    does: 'Check the ticks and statuses of the planning files against the code, and find code without a story.',
    load: () => import('../drift.js'),
  },
  initiative: {
    synopsis: [
      'COMMAND [--initiative-store DIR] [--dry-run]',
      ...Object.entries(INITIATIVE).map(([name, synopsis]) => `${name} ${synopsis}`.trim()),
    ].join('\n        '),
    does: 'Make or edit a v7 tree. An edit rewrites every reference, and happens whole or not at all.',
    load: () => import('../initiative.js'),
  },
};
