import type { CliCommand } from '../command.js';

export const executeCommands: Record<string, CliCommand> = {
  run: {
    synopsis: '--epic N [--dry-run]',
    does: 'Build a planned Epic as far as it can go from this clone, with no Actions.',
    load: () => import('../run.js'),
  },
  context: {
    synopsis: '[--story STORY] [--task TASK] [--index]',
    does: "Print the prompt of a Story's next Task, or of the given one. With --index, the knowledge that prompts draw on.",
    load: () => import('../prompt.js'),
  },
};
