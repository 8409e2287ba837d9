import { relative, resolve } from 'node:path';
import { code, truncate } from '../../../base/markdown/escape.js';
import type { Halt } from '../../../domain/halt.js';
import { Git } from '../../../systems/git/git.js';
import type { Context } from '../../runtime/context.js';
import type { Phase } from '../../runtime/halves.js';
import { writeHandOff } from '../../runtime/hand-off.js';
import type { Outcome } from '../../runtime/outcome.js';
import type { Delivery } from '../build.js';

/** Adds to a refusal where the work is. Between two jobs it is an artifact already; in one process it is saved here. */
export async function keepRefused(
  { folder }: Pick<Context, 'folder'>,
  phase: Phase,
  key: string,
  { halt, delivery }: { halt: Halt; delivery: Delivery },
): Promise<Pick<Outcome, 'halt' | 'handOff'>> {
  const telling = (place: string) => ({
    ...halt,
    required_action: truncate(
      `${halt.required_action} The refused work is kept as \`commits.bundle\` in ${place}.`,
      1000,
    ),
  });
  if (phase.name !== 'all') return { halt: telling("the run's hand-off artifact") };
  const git = await Git.open(folder);
  const kept = resolve(git.folder, await git.run(['rev-parse', '--git-path', `epicline/refused/${key}`]));
  const digest = await writeHandOff(kept, 'execute-story', delivery);
  return { halt: telling(code(relative(git.folder, kept))), handOff: { folder: kept, digest } };
}
