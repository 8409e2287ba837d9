import type { CliCommand } from '../command.js';

export const executeCommands: Record<string, CliCommand> = {
  run: {
    synopsis: '--epic N [--dry-run]',
    does: 'Build a planned Epic as far as it can go from this clone, with no Actions.',
    load: () => import('../run.js'),
  },
  execute: {
    synopsis: '[--story STORY] [--base REF] [--dry-run]',
    does: 'Build one Story by its issue number. Or build BMAD story files onto a local branch, with no GitHub: a path, `next` or `1.1,1.3-1.5`.',
    onHalt: { status: 'halted' },
    load: () => import('../execute.js'),
  },
  'sprint-status': {
    synopsis: '[PATH] [--dry-run]',
    does: 'Write a missing sprint-status.yaml from the epics.',
    load: () => import('../sprint-status.js'),
  },
  context: {
    synopsis: '[--story STORY] [--task TASK] [--base REF] [--index]',
    does: "Print the prompt of a Story's next Task, or of the given one. With --index, the knowledge that prompts draw on.",
    load: () => import('../prompt.js'),
  },
};
