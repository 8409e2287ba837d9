import { z } from 'zod';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import { hasLabel, LABELS, type Label } from '../../../domain/tickets/names.js';
import { ignored, type GitHub } from '../client/client.js';
import { Refusal } from '../client/failure.js';

/** Gives the labels as the repository spells them, and creates those that it lacks. */
export async function ensureLabels(
  github: GitHub,
  snapshot: Pick<Snapshot, 'repositoryLabels'>,
  wanted: Label[],
): Promise<string[]> {
  for (const name of wanted.filter((label) => !hasLabel(snapshot.repositoryLabels, label))) {
    await github
      .write({
        route: 'POST /labels',
        parameters: { name, ...LABELS[name] },
        needs: 'issues: write',
        answer: ignored,
        ifLost: 'repeat',
      })
      .catch((error: unknown) => {
        // Another run, or a try whose answer was lost, has just made it.
        if (!(error instanceof Refusal && error.message.includes('already_exists'))) throw error;
      });
    snapshot.repositoryLabels.push(name);
  }
  return wanted.map(
    (label) => snapshot.repositoryLabels.find((name) => name.toLowerCase() === label) ?? label,
  );
}

export const labelNames = z
  .object({ nodes: z.array(z.object({ name: z.string() })) })
  .transform(({ nodes }) => nodes.map(({ name }) => name));
